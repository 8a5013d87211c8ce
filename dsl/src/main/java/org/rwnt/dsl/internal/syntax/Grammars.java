package org.rwnt.dsl.internal.syntax;

import org.apache.log4j.ConsoleAppender;
import org.apache.log4j.Logger;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.xtext.XtextPackage;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.resource.impl.BinaryGrammarResourceFactoryImpl;
import org.eclipse.xtext.service.GrammarProvider;
import org.rwnt.dsl.internal.rwnt.RwntPackage;
import org.rwnt.dsl.internal.services.RwntGrammarAccess;

/** The generated grammar, loaded once and without Guice, which would double the start-up time. */
public final class Grammars {
  private static final RwntGrammarAccess ACCESS = load();

  private Grammars() {}

  public static RwntGrammarAccess access() {
    return ACCESS;
  }

  private static RwntGrammarAccess load() {
    keepLogOffStandardOutput();
    XtextResourceSet resources = new XtextResourceSet();
    resources
        .getResourceFactoryRegistry()
        .getExtensionToFactoryMap()
        .put("xtextbin", new BinaryGrammarResourceFactoryImpl());
    resources.getPackageRegistry().put(EcorePackage.eNS_URI, EcorePackage.eINSTANCE);
    resources.getPackageRegistry().put(XtextPackage.eNS_URI, XtextPackage.eINSTANCE);
    resources.getPackageRegistry().put(RwntPackage.eNS_URI, RwntPackage.eINSTANCE);
    return new RwntGrammarAccess(
        new GrammarProvider("org.rwnt.dsl.internal.Rwnt", () -> resources));
  }

  /** Xtext's jar sets log4j up with this one appender. A host's own appenders are left alone. */
  private static void keepLogOffStandardOutput() {
    if (Logger.getRootLogger().getAppender("default") instanceof ConsoleAppender console) {
      console.setTarget(ConsoleAppender.SYSTEM_ERR);
      console.activateOptions();
    }
  }
}
