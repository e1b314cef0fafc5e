package org.glaux.cluster;

import java.io.IOException;
import java.net.DatagramSocket;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads and writes {@code HOST:PORT}. */
final class Addresses {
  private static final Pattern FORM = Pattern.compile("(\\[[^]]+]|[^:\\s]+):([0-9]{1,5})");
  private static final int CONNECT_MILLIS = 3000;

  private Addresses() {}

  static InetSocketAddress parse(String text) {
    Matcher parts = FORM.matcher(text.trim());
    int port = parts.matches() ? Integer.parseInt(parts.group(2)) : 0;
    if (port < 1 || port > 0xFFFF) {
      throw new ClusterException("'" + text + "' is not HOST:PORT, such as 127.0.0.1:47500");
    }
    InetSocketAddress address = new InetSocketAddress(parts.group(1), port);
    if (address.isUnresolved()) {
      throw new ClusterException("unknown host " + parts.group(1));
    }
    return address;
  }

  static List<InetSocketAddress> parse(List<String> texts) {
    return texts.stream().map(Addresses::parse).collect(Collectors.toCollection(ArrayList::new));
  }

  static String text(InetSocketAddress address) {
    String host = address.getAddress().getHostAddress();
    return (address.getAddress() instanceof Inet6Address ? "[" + host + "]" : host)
        + ":"
        + address.getPort();
  }

  static String text(List<InetSocketAddress> addresses) {
    return addresses.stream().map(Addresses::text).collect(Collectors.joining(", "));
  }

  static boolean isListening(InetSocketAddress address) {
    try (Socket socket = new Socket()) {
      socket.connect(address, CONNECT_MILLIS);
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  /** The address of this machine that a peer sees. Connecting a datagram socket sends nothing. */
  static InetAddress facing(InetSocketAddress peer) {
    if (peer.getAddress().isLoopbackAddress()) {
      return peer.getAddress();
    }
    try (DatagramSocket socket = new DatagramSocket()) {
      socket.connect(peer);
      return socket.getLocalAddress();
    } catch (IOException e) {
      throw new ClusterException("there is no route to " + text(peer), e);
    }
  }
}
