package org.rwnt.dsl.internal.scoping;

import org.eclipse.xtext.naming.IQualifiedNameConverter;

/** A name has one part, even with a full stop in it. */
public final class PlainNames extends IQualifiedNameConverter.DefaultImpl {
  @Override
  public String getDelimiter() {
    return "";
  }
}
