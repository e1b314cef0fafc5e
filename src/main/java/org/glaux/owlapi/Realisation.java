package org.glaux.owlapi;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntObjectHashMap;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.glaux.engine.Engine;
import org.glaux.logic.Interrupt;
import org.glaux.logic.KnowledgeBase;
import org.glaux.taxonomy.Taxonomy;

/** The direct types of each named individual, and the direct instances of each node of classes. */
final class Realisation {
  private static final int[] NONE = {};

  private final Taxonomy classes;
  private final int[][] types;
  private final IntObjectHashMap<IntArrayList> instances = new IntObjectHashMap<>();

  Realisation(KnowledgeBase base, Engine engine, Taxonomy classes, Interrupt interrupt) {
    this.classes = classes;
    types = new int[base.terms().individualLimit()][];
    Arrays.fill(types, NONE);
    for (int individual : base.individuals()) {
      interrupt.check();
      types[individual] = classes.lowest(engine.types(individual));
      for (int node : types[individual]) {
        if (!instances.containsKey(node)) {
          instances.put(node, new IntArrayList());
        }
        instances.get(node).add(individual);
      }
    }
  }

  /** The nodes that hold an individual of the signature. */
  int[] types(int individual, boolean direct) {
    if (direct) {
      return types[individual];
    }
    return Arrays.stream(types[individual])
        .flatMap(
            node -> IntStream.concat(IntStream.of(node), Arrays.stream(classes.ancestors(node))))
        .distinct()
        .toArray();
  }

  int[] instances(int node, boolean direct) {
    IntStream own = directInstances(node);
    return direct
        ? own.toArray()
        : IntStream.concat(own, Arrays.stream(instances(classes.descendants(node))))
            .distinct()
            .toArray();
  }

  /** The individuals that have one of the nodes as a direct type. */
  int[] instances(int[] nodes) {
    return Arrays.stream(nodes).flatMap(this::directInstances).distinct().toArray();
  }

  private IntStream directInstances(int node) {
    IntArrayList found = instances.get(node);
    return found == null ? IntStream.empty() : Arrays.stream(found.buffer, 0, found.size());
  }
}
