package org.rwnt.ide.internal.lsp;

import com.google.inject.AbstractModule;
import java.util.List;
import java.util.concurrent.ExecutorService;
import org.eclipse.emf.common.util.URI;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.xtext.ide.server.WorkspaceManager;
import org.eclipse.xtext.ide.server.concurrent.AbstractRequest;
import org.eclipse.xtext.ide.server.concurrent.IRequestManager;
import org.eclipse.xtext.ide.server.concurrent.RequestManager;
import org.eclipse.xtext.resource.IResourceServiceProvider;
import org.eclipse.xtext.resource.impl.ResourceServiceProviderRegistryImpl;
import org.eclipse.xtext.service.OperationCanceledManager;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.Issue;
import org.eclipse.xtext.xbase.lib.Procedures.Procedure2;
import org.rwnt.dsl.internal.RwntLanguage;

/** Where this server departs from Xtext's defaults. */
final class ServerBindings extends AbstractModule {
  private final ExecutorService threads;

  ServerBindings(ExecutorService threads) {
    this.threads = threads;
  }

  @Override
  protected void configure() {
    bind(ExecutorService.class).toInstance(threads);
    bind(WorkspaceManager.class).toProvider(UnindexedWorkspace::new);
    bind(IRequestManager.class).toInstance(new SnapshotRequests(threads));
    bind(IResourceServiceProvider.Registry.class).toProvider(ServerBindings::languages);
  }

  private static IResourceServiceProvider.Registry languages() {
    IResourceServiceProvider.Registry languages = new ResourceServiceProviderRegistryImpl();
    // Lazy, because the editing services do without the injector, which is slow to make.
    IResourceServiceProvider.Provider language =
        (uri, type) -> RwntLanguage.injector().getInstance(IResourceServiceProvider.class);
    languages.getExtensionToFactoryMap().put("rwnt", language);
    return languages;
  }

  /**
   * No model refers to another, so nothing is scanned or indexed. Hence no root is needed, a huge
   * folder costs nothing, and names in two files cannot clash.
   */
  private static final class UnindexedWorkspace extends WorkspaceManager {
    @Override
    public void initialize(
        URI root, Procedure2<? super URI, ? super Iterable<Issue>> issues, CancelIndicator stop) {}

    @Override
    public void initialize(
        List<WorkspaceFolder> folders,
        Procedure2<? super URI, ? super Iterable<Issue>> issues,
        CancelIndicator stop) {}

    @Override
    protected void refreshWorkspaceConfig(CancelIndicator stop) {}
  }

  /** Each request reads an immutable version, so none is kept to be cancelled by a later write. */
  private static final class SnapshotRequests extends RequestManager {
    SnapshotRequests(ExecutorService threads) {
      super(threads, new OperationCanceledManager());
    }

    @Override
    protected void addRequest(AbstractRequest<?> request) {}
  }
}
