package org.rwnt.dsl.internal;

import com.google.inject.Injector;

/** The language as Xtext's own clients want it. {@link Document} needs none of this. */
public final class RwntLanguage {
  private static final Injector INJECTOR =
      new RwntStandaloneSetup().createInjectorAndDoEMFRegistration();

  private RwntLanguage() {}

  /** The services. The first call registers {@code .rwnt} with EMF. */
  public static Injector injector() {
    return INJECTOR;
  }
}
