package org.rwnt.ide.internal.services;

/** A rename would break the model or change its meaning. The message is ready to show. */
public final class RenameRefusal extends Exception {
  private static final long serialVersionUID = 1;

  RenameRefusal(String message) {
    super(message);
  }
}
