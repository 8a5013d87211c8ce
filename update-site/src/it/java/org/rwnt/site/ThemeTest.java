package org.rwnt.site;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rwnt.site.Ui.eventually;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.eclipse.e4.ui.css.swt.theme.IThemeEngine;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(Tidy.class)
class ThemeTest {
  @Test
  void theEditorAndTheChartAreLegibleInBothThemes() throws IOException {
    Ide.open(Ide.example("paint-shop.rwnt"));
    Ui.keys("ctrl+r");
    Ide.awaitResult("worst-case cost 54");
    check("e4_default", false);
    check("e4_dark", true);
  }

  private static void check(String theme, boolean dark) {
    Ui.run(
        () ->
            PlatformUI.getWorkbench()
                .getService(IThemeEngine.class)
                .setTheme("org.eclipse.e4.ui.css.theme." + theme, false));
    eventually(
        () -> {
          RGB paper = Ide.widget().getBackground().getRGB();
          assertThat(luminance(paper) < 0.2).isEqualTo(dark);
          List<RGB> inks =
              Arrays.stream(Ide.widget().getStyleRanges())
                  .map(style -> style.foreground)
                  .filter(Objects::nonNull)
                  .map(Color::getRGB)
                  .distinct()
                  .toList();
          assertThat(inks).hasSize(5).allMatch(ink -> contrast(ink, paper) >= 4.5);
        });
    eventually(
        () -> {
          List<RGB> pixels = chartPixels();
          assertThat(luminance(pixels.get(0)) < 0.2).isEqualTo(dark);
          // The job's blue and the repair's orange are the only colours among the greys.
          assertThat(pixels).anyMatch(p -> p.blue > p.red + 80).anyMatch(p -> p.red > p.blue + 80);
        });
    Ui.screenshot(dark ? "dark" : "light");
  }

  /** The colours on the screen in the right half of the chart, away from the legend. */
  private static List<RGB> chartPixels() {
    Canvas canvas = Ui.all(Ide.view(Ide.RESULT), Canvas.class).get(0);
    Point corner = canvas.toDisplay(0, 0);
    ImageData screen = Ui.screen();
    List<RGB> pixels = new ArrayList<>();
    for (int y = 1; y < canvas.getClientArea().height; y += 3) {
      for (int x = canvas.getClientArea().width / 2; x < canvas.getClientArea().width; x += 3) {
        pixels.add(screen.palette.getRGB(screen.getPixel(corner.x + x, corner.y + y)));
      }
    }
    return pixels.stream().distinct().toList();
  }

  /** As the Web Content Accessibility Guidelines define it; they ask 4.5 of text. */
  private static double contrast(RGB one, RGB other) {
    double ratio = (luminance(one) + 0.05) / (luminance(other) + 0.05);
    return Math.max(ratio, 1 / ratio);
  }

  private static double luminance(RGB color) {
    return 0.2126 * linear(color.red) + 0.7152 * linear(color.green) + 0.0722 * linear(color.blue);
  }

  private static double linear(int channel) {
    double value = channel / 255.0;
    return value <= 0.04045 ? value / 12.92 : Math.pow((value + 0.055) / 1.055, 2.4);
  }
}
