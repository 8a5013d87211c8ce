package org.rwnt.report.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.options.ColorScheme;
import com.microsoft.playwright.options.Media;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rwnt.model.Problem;
import org.rwnt.report.internal.Samples.Sample;
import org.rwnt.solver.Plan;
import org.rwnt.solver.Recourse;
import org.rwnt.solver.Run;

/** The pages in a real Chromium. Every test also fails on a request, a console line or a dialog. */
class BrowserIT {
  private static final String WHITE = "rgb(255, 255, 255)";

  private static Playwright playwright;
  private static Browser browser;

  @TempDir Path folder;
  private final List<String> noise = new ArrayList<>();
  private Page page;

  @BeforeAll
  static void launch() {
    Map<String, String> installed =
        Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1", "PLAYWRIGHT_NODEJS_PATH", node());
    playwright = Playwright.create(new Playwright.CreateOptions().setEnv(installed));
    Path chromium = Path.of(System.getProperty("chromium"));
    browser =
        playwright.chromium().launch(new BrowserType.LaunchOptions().setExecutablePath(chromium));
  }

  private static String node() {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator))
        .map(folder -> Path.of(folder, "node"))
        .filter(Files::isExecutable)
        .findFirst()
        .orElseThrow(() -> new IllegalStateException("these tests need node on the PATH"))
        .toString();
  }

  @AfterAll
  static void quit() {
    playwright.close();
  }

  @BeforeEach
  void listen() {
    page = browser.newPage();
    page.setDefaultTimeout(120_000);
    page.onConsoleMessage(message -> noise.add(message.text()));
    page.onPageError(noise::add);
    page.onDialog(
        dialog -> {
          noise.add("dialog " + dialog.message());
          dialog.dismiss();
        });
    page.onRequest(
        request -> {
          if (!request.url().equals(file().toUri().toString())) {
            noise.add("request " + request.url());
          }
        });
  }

  @AfterEach
  void thePageWasSilent() {
    page.close();
    assertThat(noise).isEmpty();
  }

  private Path file() {
    return folder.resolve("report.html");
  }

  private void open(String html) throws IOException {
    page.navigate(Files.writeString(file(), html).toUri().toString());
  }

  private void slide(String job, double level) {
    page.getByLabel("Failure level of " + job, new Page.GetByLabelOptions().setExact(true))
        .evaluate(
            "(s, v) => { s.value = v; s.dispatchEvent(new Event('input', {bubbles: true})); }",
            level);
  }

  private String verdict() {
    return page.innerText("#best-plan") + " at " + page.innerText("#best-cost");
  }

  private Object background() {
    return page.evaluate("getComputedStyle(document.body).backgroundColor");
  }

  @Test
  void everyKindOfPageLoadsWithItsStyle() throws IOException {
    Sample shop = Samples.paintShop();
    Recourse recourse = Recourse.builder(shop.result().plans().get(0), 30).build();
    for (String html :
        List.of(
            Samples.explained().html(),
            Samples.infeasible().html(),
            Samples.unknown().html(),
            HtmlReport.sweep(shop.problem(), Samples.sweep(shop.problem(), 0, 1, 2)),
            HtmlReport.recourse(shop.problem(), shop.result(), Map.of("panels", 1.0), recourse))) {
      open(html);
      assertThat(page.isVisible("#decision h2")).isTrue();
      assertThat(background()).isEqualTo(WHITE);
    }
  }

  @Test
  void thePaintShopsSlidersAnswerToKeysAndPresets() throws IOException {
    open(Samples.paintShop().html());
    page.getByLabel("Failure level of doors").press("End");
    assertThat(verdict()).isEqualTo("plan 2 at 30");
    assertThat(page.locator(".sliders .action").allInnerTexts()).containsExactly("repair", "keep");
    assertThat(page.isVisible("#over-budget")).isFalse();
    page.getByLabel("Failure level of panels").press("ArrowRight");
    assertThat(verdict()).isEqualTo("plan 2 at 30.40");
    assertThat(page.isVisible("#over-budget")).isTrue();
    page.click(".presets >> text=Worst case");
    assertThat(verdict()).isEqualTo("plan 1 at 54");
    assertThat(page.isVisible("#over-budget")).isFalse();
  }

  @Test
  void slidersPickThePlanThatIsCheapestByDefinition() throws IOException {
    Sample sample = Samples.fortnight();
    open(sample.html());
    List<String> jobs = sample.result().accepted();
    Map<String, Double> levels = new HashMap<>();
    Set<Integer> picked = new HashSet<>();
    Random random = new Random(1);
    for (int move = 0; move < 40; move++) {
      String job = jobs.get(random.nextInt(jobs.size()));
      levels.put(job, random.nextBoolean() ? 0 : random.nextInt(101) / 100.0);
      slide(job, levels.get(job));
      double[] costs =
          sample.result().plans().stream()
              .mapToDouble(plan -> cost(sample, plan, levels))
              .toArray();
      String[] words = verdict().replace(",", "").split(" ");
      int plan = Integer.parseInt(words[1]) - 1;
      assertThat(costs[plan]).isCloseTo(Double.parseDouble(words[3]), within(0.006));
      for (double other : costs) {
        assertThat(costs[plan]).isLessThanOrEqualTo(other + 1e-6);
      }
      picked.add(plan);
    }
    assertThat(picked).hasSizeGreaterThan(2);
  }

  private static double cost(Sample sample, Plan plan, Map<String, Double> levels) {
    Problem problem = sample.problem();
    double cost = 0;
    for (String job : sample.result().rejected()) {
      cost += problem.job(job).orElseThrow().weight();
    }
    for (String job : plan.outsourced()) {
      cost += problem.job(job).orElseThrow().outsourceCost().orElseThrow();
    }
    for (Run run : plan.schedule()) {
      var job = problem.job(run.job()).orElseThrow();
      cost +=
          run.repair() ? job.repairCost() : job.failureCost() * levels.getOrDefault(run.job(), 0.0);
    }
    return cost;
  }

  @Test
  void hostileNamesStayTextAndGroupBudgetsCount() throws IOException {
    open(Samples.named(Samples.HOSTILE).html());
    assertThat(page.title()).isEqualTo(Samples.HOSTILE.get(1));
    for (String names :
        List.of("#accepted bdi", "#plan-1 tbody th", ".job bdi", ".scenario h3 bdi")) {
      assertThat(page.locator(names).allInnerTexts())
          .containsExactlyInAnyOrderElementsOf(Samples.HOSTILE);
    }
    assertThat(page.locator("img, [onerror], [onfocus]").count()).isZero();
    assertThat(page.locator("script").count()).isOne();
    slide("=1+1", 0.75);
    assertThat(page.isVisible("#over-budget")).isFalse();
    slide("=1+1", 0.8);
    assertThat(page.innerText(".limits .over")).contains("=1+1", "0.8 of 0.75");
  }

  @Test
  void thePolicyBlocksAnyScriptButThePagesOwn() throws IOException {
    open(
        Samples.paintShop()
            .html()
            .replace("<main>", "<script>document.title='ran'</script><main>"));
    assertThat(page.title()).isEqualTo("Paint shop");
    assertThat(verdict()).isEqualTo("plan 1 at 30");
    assertThat(noise).singleElement().asString().contains("Content Security Policy");
    noise.clear();
  }

  @Test
  void thePageFollowsTheSystemOrEditorThemeButPrintsLight() throws IOException {
    open(Samples.paintShop().html());
    page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(ColorScheme.DARK));
    Object dark = background();
    assertThat(dark).isNotEqualTo(WHITE);
    page.emulateMedia(new Page.EmulateMediaOptions().setMedia(Media.PRINT));
    assertThat(background()).isEqualTo(WHITE);
    page.emulateMedia(new Page.EmulateMediaOptions().setMedia(Media.SCREEN));
    page.evaluate("document.body.className = 'vscode-light'");
    assertThat(background()).isEqualTo(WHITE);
    page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(ColorScheme.LIGHT));
    page.evaluate("document.body.className = 'vscode-dark'");
    assertThat(background()).isEqualTo(dark);
  }

  @Test
  void aLargePageFitsTheWindowAndOpensThePlanThatIsPicked() throws IOException {
    open(Samples.large(100, 20).html());
    for (int width : new int[] {420, 900, 1280}) {
      page.setViewportSize(width, 800);
      assertThat(page.evaluate("document.documentElement.scrollWidth")).isEqualTo(width);
    }
    slide("order_7", 1);
    Locator plan = page.locator(page.getAttribute("#best-plan", "href") + " .gantt");
    assertThat(plan.isVisible()).isFalse();
    page.click("#best-plan");
    assertThat(plan.isVisible()).isTrue();
    assertThat(plan.innerText()).containsPattern("order_7\\s+(repair|outsource)");
  }

  @Test
  void printingOpensEveryPlanAndFoldsThemAgain() throws IOException {
    open(Samples.large(30, 5).html());
    page.evaluate(
        "addEventListener('beforeprint', () => window.printed = document.querySelectorAll('[open]').length)");
    page.pdf();
    assertThat(page.evaluate("window.printed")).isEqualTo(5);
    assertThat(page.locator("details[open]").count()).isOne();
  }
}
