package org.glaux.owlapi.translate;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLEntity;

/**
 * The entities of one kind and their ints. One thread at a time may add, while any number look up
 * what was there before.
 */
final class Numbering<E extends OWLEntity> {
  private final Map<IRI, Integer> numbers;
  private final IntSupplier next;
  private final Consumer<OWLEntity> onNew;
  private final IntArrayList added = new IntArrayList();
  private volatile Object[] entities = new Object[16];
  private int highest = -1;
  private int signatureLimit = Integer.MAX_VALUE;

  Numbering(int expected, IntSupplier next, Consumer<OWLEntity> onNew) {
    this.numbers = new ConcurrentHashMap<>(expected);
    this.next = next;
    this.onNew = onNew;
  }

  /** Each number is higher than those before it. */
  void put(E entity, int number) {
    if (number >= entities.length) {
      entities = Arrays.copyOf(entities, 2 * number);
    }
    entities[number] = entity;
    highest = number;
    numbers.put(entity.getIRI(), number);
  }

  int intern(E entity) {
    Integer known = numbers.get(entity.getIRI());
    if (known != null) {
      return known;
    }
    int number = next.getAsInt();
    put(entity, number);
    added.add(number);
    onNew.accept(entity);
    return number;
  }

  /** Ends the signature and returns it, without the built-in entities. Later ones are fresh. */
  int[] close() {
    signatureLimit = highest + 1;
    return added.toArray();
  }

  /** The int of a built-in entity or one of the signature, or -1. */
  int find(OWLEntity entity) {
    Integer known = numbers.get(entity.getIRI());
    return known != null && known < signatureLimit ? known : -1;
  }

  @SuppressWarnings("unchecked") // Only put stores, and it takes an E.
  @Nullable E entity(int number) {
    Object[] table = entities;
    return number < table.length ? (E) table[number] : null;
  }
}
