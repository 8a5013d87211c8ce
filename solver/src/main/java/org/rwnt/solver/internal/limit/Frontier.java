package org.rwnt.solver.internal.limit;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The nodes that are waiting or being worked on, and so the bound of the whole search. They come
 * out best first, and depth first once memory is short. Thread-safe.
 */
final class Frontier {
  private final PriorityQueue<Node> waiting =
      new PriorityQueue<>(Comparator.comparingDouble(Node::estimate));
  private final Deque<Node> overflow = new ArrayDeque<>();
  private final List<Node> working = new ArrayList<>();
  private final long capacity;
  private double closedBound = Double.POSITIVE_INFINITY;
  private boolean abandoned;

  Frontier(Node root, long capacity) {
    this.capacity = capacity;
    waiting.add(root);
  }

  /** The next node, waiting for other threads to make one if need be; null when all is done. */
  synchronized @Nullable Node take() throws InterruptedException {
    while (!abandoned && waiting.isEmpty() && overflow.isEmpty() && !working.isEmpty()) {
      wait();
    }
    Node node = abandoned ? null : overflow.isEmpty() ? waiting.poll() : overflow.pop();
    if (node != null) {
      working.add(node);
    }
    return node;
  }

  /** Replaces a node by its children. The caller goes on with the first. */
  synchronized void branch(Node node, Node first, Node second) {
    working.remove(node);
    working.add(first);
    if (waiting.size() < capacity) {
      waiting.add(second);
    } else {
      overflow.push(second);
    }
    notifyAll();
  }

  /** Ends the work on a node, with the bound that it has reached. */
  synchronized void close(Node node, double bound) {
    working.remove(node);
    closedBound = Math.min(closedBound, bound);
    notifyAll();
  }

  /** Hands out no more nodes. Those left still count in the bound. */
  synchronized void abandon() {
    abandoned = true;
    notifyAll();
  }

  synchronized int size() {
    return waiting.size() + overflow.size();
  }

  /** The least bound of any node. It takes a pass over them all. */
  synchronized double bound() {
    return Stream.of(waiting, overflow, working)
        .flatMap(nodes -> nodes.stream())
        .mapToDouble(Node::bound)
        .reduce(closedBound, Math::min);
  }
}
