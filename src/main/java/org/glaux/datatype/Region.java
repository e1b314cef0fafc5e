package org.glaux.datatype;

import java.util.List;

/** A subset of one stratum that facets can describe. Arguments belong to the same stratum. */
interface Region {
  Region intersect(Region other);

  /** The rest of the stratum. */
  Region complement();

  boolean isEmpty();

  boolean contains(DataValue value);

  /** The number of values, or the cap if that is less. */
  long size(long cap);

  /** Adds values until the list has {@code limit} members or none is left. */
  void collect(List<DataValue> out, int limit);
}
