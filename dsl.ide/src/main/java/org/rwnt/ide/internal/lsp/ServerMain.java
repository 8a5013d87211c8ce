package org.rwnt.ide.internal.lsp;

import com.google.inject.Guice;
import com.google.inject.util.Modules;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.eclipse.xtext.ide.server.ServerModule;
import org.rwnt.ide.internal.services.EditedModel;

/** The entry point of {@code rwnt lsp}. */
public final class ServerMain {
  private ServerMain() {}

  /**
   * Serves one client until it leaves, and returns the exit status. Meanwhile {@link System#out}
   * leads to standard error, so that no library can write into the protocol.
   *
   * @param rwntCommand the program and arguments that start {@code rwnt}, for solving
   */
  public static int run(InputStream in, OutputStream out, List<String> rwntCommand) {
    PrintStream standardOutput = System.out;
    System.setOut(System.err);
    ExecutorService threads = Executors.newCachedThreadPool(ServerMain::daemon);
    try {
      threads.execute(EditedModel::warmUp);
      return serve(in, out, rwntCommand, threads);
    } finally {
      threads.shutdown();
      System.setOut(standardOutput);
    }
  }

  private static int serve(
      InputStream in, OutputStream out, List<String> rwntCommand, ExecutorService threads) {
    Client client = new Client();
    Documents documents = new Documents(client, threads);
    Solves solves = new Solves(client, documents, rwntCommand, threads);
    RwntServer server = new RwntServer(client, documents, solves);
    Guice.createInjector(Modules.override(new ServerModule()).with(new ServerBindings(threads)))
        .injectMembers(server);
    Connection connection = new Connection(in, out, server);
    client.connect(connection.editor());
    server.connect(client.remote());
    try {
      // However listening ends, the server ends too: a deaf server would not be restarted.
      CompletableFuture.anyOf(
              server.exited(), CompletableFuture.runAsync(connection::listen, threads))
          .join();
      return server.wasShutDown() ? 0 : 1;
    } finally {
      solves.killAll();
      documents.close();
    }
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "rwnt-lsp");
    thread.setDaemon(true);
    return thread;
  }
}
