package org.rwnt.dsl.internal.scoping;

import com.google.inject.Inject;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.naming.QualifiedName;
import org.eclipse.xtext.resource.EObjectDescription;
import org.eclipse.xtext.resource.IEObjectDescription;
import org.eclipse.xtext.scoping.IScope;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.scoping.impl.MapBasedScope;
import org.eclipse.xtext.util.IResourceScopeCache;
import org.rwnt.dsl.internal.Document;
import org.rwnt.dsl.internal.draft.JobDraft;
import org.rwnt.dsl.internal.rules.ResolvedJob;
import org.rwnt.dsl.internal.rwnt.Model;

/** Offers Xtext's linker a model's own {@link Declarations}, and never another model's. */
public final class RwntScopeProvider implements IScopeProvider {
  private final IResourceScopeCache cache;

  @Inject
  RwntScopeProvider(IResourceScopeCache cache) {
    this.cache = cache;
  }

  @Override
  public IScope getScope(EObject context, EReference reference) {
    Resource resource = context.eResource();
    Model model = (Model) EcoreUtil.getRootContainer(context);
    return cache.get(reference, resource, () -> scope(model, reference));
  }

  private static IScope scope(Model model, EReference reference) {
    List<JobDraft> jobs =
        Document.of(model.eResource()).jobs().stream().map(ResolvedJob::written).toList();
    List<IEObjectDescription> names =
        new Declarations(model, jobs)
            .targets(reference).entrySet().stream()
                .filter(named -> named.getKey() != null)
                .map(
                    named ->
                        EObjectDescription.create(
                            QualifiedName.create(named.getKey()), named.getValue()))
                .toList();
    return MapBasedScope.createScope(IScope.NULLSCOPE, names);
  }
}
