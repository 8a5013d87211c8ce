package org.rwnt.ui.internal;

import java.util.Locale;
import org.eclipse.jface.util.IPropertyChangeListener;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.themes.IThemeManager;

/** The colours of the current theme: plugin.xml has the light ones, and dark.css the dark. */
public enum Palette {
  KEYWORD,
  NUMBER,
  STRING,
  COMMENT,
  JOB,
  GROUP,
  KEEP,
  REPAIR;

  private static final String PREFIX = "org.rwnt.ui.color.";

  public Color color() {
    String key = PREFIX + name().toLowerCase(Locale.ROOT);
    return themes().getCurrentTheme().getColorRegistry().get(key);
  }

  /** Calls back after each change of theme or colour, for as long as the widget lives. */
  public static void onChange(Widget widget, Runnable repaint) {
    IThemeManager themes = themes();
    IPropertyChangeListener listener =
        event -> {
          String key = event.getProperty();
          if (key.startsWith(PREFIX) || key.equals(IThemeManager.CHANGE_CURRENT_THEME)) {
            Background.onUiThread(
                () -> {
                  if (!widget.isDisposed()) {
                    repaint.run();
                  }
                });
          }
        };
    themes.addPropertyChangeListener(listener);
    widget.addDisposeListener(event -> themes.removePropertyChangeListener(listener));
  }

  private static IThemeManager themes() {
    return PlatformUI.getWorkbench().getThemeManager();
  }
}
