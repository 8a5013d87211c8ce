package org.rwnt.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;

/** The screen, the keyboard and the mouse. */
final class Ui {
  private static final int PATIENCE_SECONDS = Integer.getInteger("driver.patience", 90);

  /** A step that may fail. */
  interface Step {
    void run() throws Exception;
  }

  private Ui() {}

  static Display display() {
    return PlatformUI.getWorkbench().getDisplay();
  }

  /** Computes on the UI thread. */
  static <T> T get(Callable<T> work) {
    FutureTask<T> task = new FutureTask<>(work);
    display().syncExec(task);
    try {
      return task.get();
    } catch (ExecutionException | InterruptedException e) {
      throw new AssertionError(String.valueOf(e.getCause()), e.getCause());
    }
  }

  static void run(Step step) {
    get(
        () -> {
          step.run();
          return null;
        });
  }

  /** For work that does not return until a dialog or Eclipse closes. */
  static void later(Runnable work) {
    display().asyncExec(work);
  }

  /** Repeats assertions on the UI thread until they hold. */
  static void eventually(Step assertions) {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
    while (true) {
      try {
        run(assertions);
        return;
      } catch (AssertionError notYet) {
        if (System.nanoTime() > deadline) {
          throw notYet;
        }
        pause(100);
      }
    }
  }

  static void pause(long milliseconds) {
    try {
      Thread.sleep(milliseconds);
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  /** The visible controls of a type, in every window. For the UI thread. */
  static <T extends Control> List<T> all(Class<T> type) {
    return Arrays.stream(display().getShells()).flatMap(s -> all(s, type).stream()).toList();
  }

  static <T extends Control> List<T> all(Control root, Class<T> type) {
    return tree(root).filter(Control::isVisible).filter(type::isInstance).map(type::cast).toList();
  }

  private static Stream<Control> tree(Control root) {
    Control[] children = root instanceof Composite parent ? parent.getChildren() : new Control[0];
    return Stream.concat(Stream.of(root), Arrays.stream(children).flatMap(Ui::tree));
  }

  static Button button(String label) {
    return all(Button.class).stream()
        .filter(button -> button.getText().replace("&", "").equals(label))
        .findFirst()
        .orElseThrow(() -> new AssertionError("no button " + label));
  }

  static void press(String label) {
    eventually(() -> assertThat(button(label).isEnabled()).as(label).isTrue());
    Button button = get(() -> button(label));
    later(() -> button.notifyListeners(SWT.Selection, null));
  }

  static void keys(String... keys) {
    for (String key : keys) {
      xdotool("key", key);
    }
  }

  static void type(String text) {
    xdotool("type", "--delay", "30", text);
  }

  /** Moves the pointer to the middle of a part of a control. */
  static void point(Control control, Callable<Rectangle> part) {
    Point at =
        get(
            () -> {
              Rectangle area = part.call();
              return control.toDisplay(area.x + area.width / 2, area.y + area.height / 2);
            });
    xdotool("mousemove", "" + (at.x - 1), "" + at.y, "mousemove", "" + at.x, "" + at.y);
  }

  static void xdotool(String... arguments) {
    List<String> command = Stream.concat(Stream.of("xdotool"), Stream.of(arguments)).toList();
    try {
      assertThat(new ProcessBuilder(command).inheritIO().start().waitFor()).isZero();
    } catch (IOException | InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  /** The screen as far as the workbench reaches. For the UI thread. */
  static ImageData screen() {
    Rectangle client = Ide.shell().getClientArea();
    Point corner = Ide.shell().toDisplay(client.width, client.height);
    Image image = new Image(display(), corner.x, corner.y);
    GC gc = new GC(display());
    gc.copyArea(image, 0, 0);
    gc.dispose();
    ImageData data = image.getImageData();
    image.dispose();
    return data;
  }

  static void screenshot(String name) {
    pause(500);
    ImageLoader loader = new ImageLoader();
    loader.data = new ImageData[] {get(Ui::screen)};
    run(() -> loader.save(Driver.RESULTS.resolve(name + ".png").toString(), SWT.IMAGE_PNG));
  }
}
