package org.rwnt.dsl.internal.syntax;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.util.ITextRegion;
import org.jspecify.annotations.Nullable;

/** Finds the text behind a part of the EMF model. */
public final class Nodes {
  private Nodes() {}

  /** Where an object is written, without the spaces and comments around it. */
  public static ITextRegion region(EObject object) {
    return NodeModelUtils.findActualNodeFor(object).getTextRegion();
  }

  /** Where a feature is written; the whole object if it is not. */
  public static ITextRegion region(EObject object, EStructuralFeature feature) {
    List<INode> nodes = NodeModelUtils.findNodesForFeature(object, feature);
    return nodes.isEmpty() ? region(object) : nodes.get(0).getTextRegion();
  }

  /** The name written as a reference, whether or not it resolves; null if none is written. */
  public static @Nullable String reference(EObject object, EStructuralFeature feature) {
    List<INode> nodes = NodeModelUtils.findNodesForFeature(object, feature);
    return nodes.isEmpty() ? null : Names.read(NodeModelUtils.getTokenText(nodes.get(0)));
  }
}
