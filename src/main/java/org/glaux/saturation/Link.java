package org.glaux.saturation;

/** The successor that an existential has for now. A later one has a larger type or label. */
final class Link {
  final int existential;
  final EdgeType type;
  final Context target;

  Link(int existential, EdgeType type, Context target) {
    this.existential = existential;
    this.type = type;
    this.target = target;
  }
}
