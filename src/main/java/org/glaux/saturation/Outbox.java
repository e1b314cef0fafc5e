package org.glaux.saturation;

import java.util.ArrayList;
import java.util.List;

/** The contexts that one thread has woken, created or changed. */
final class Outbox {
  final List<Context> woken = new ArrayList<>();
  final List<Context> created = new ArrayList<>();
  final List<Context> changed = new ArrayList<>();

  void send(Context context, Message message) {
    if (context.post(message)) {
      woken.add(context);
    }
  }
}
