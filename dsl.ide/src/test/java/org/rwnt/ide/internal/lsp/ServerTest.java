package org.rwnt.ide.internal.lsp;

import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.TestInstance;

/** Tests that share one server, each with documents of its own. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class ServerTest {
  static final String JOB = "job a { window 0..20 duration 5 }\n";

  TestEditor editor;

  @BeforeAll
  void start() throws Exception {
    editor = TestEditor.modern();
  }

  @AfterAll
  void stop() throws Exception {
    editor.close();
  }
}
