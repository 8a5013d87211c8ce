package org.rwnt.cli.internal.commands;

import org.rwnt.cli.internal.process.Session;

/** A command whose options picocli has filled in. */
public interface Task {
  /** Does the work and returns the exit status. */
  int run(Session session);
}
