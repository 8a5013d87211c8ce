package org.rwnt.dsl.internal;

/** Registers the language with EMF and Xtext. {@link RwntLanguage} does so once. */
public class RwntStandaloneSetup extends RwntStandaloneSetupGenerated {}
