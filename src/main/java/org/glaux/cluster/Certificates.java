package org.glaux.cluster;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.UnrecoverableKeyException;
import java.util.Collections;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;

/** A node's own key, and the certificates that it accepts of others. */
public final class Certificates {
  /** The environment variable that holds the password of both stores. */
  public static final String PASSWORD = "GLAUX_KEYSTORE_PASSWORD";

  final SSLContext context;

  /** Reads two PKCS #12 files, which may be the same one. */
  public Certificates(Path keyStore, Path trustStore, char[] password) {
    try {
      KeyStore own = read(keyStore, password);
      boolean hasKey = false;
      for (String alias : Collections.list(own.aliases())) {
        hasKey |= own.isKeyEntry(alias);
      }
      if (!hasKey) {
        throw new ClusterException(keyStore + " holds no private key");
      }
      KeyManagerFactory keys = KeyManagerFactory.getInstance("PKIX");
      keys.init(own, password);
      TrustManagerFactory trust = TrustManagerFactory.getInstance("PKIX");
      trust.init(read(trustStore, password));
      context = SSLContext.getInstance("TLS");
      context.init(keys.getKeyManagers(), trust.getTrustManagers(), null);
    } catch (GeneralSecurityException e) {
      throw new ClusterException("cannot use " + keyStore + ": " + e.getMessage(), e);
    }
  }

  private static KeyStore read(Path file, char[] password) throws GeneralSecurityException {
    KeyStore store = KeyStore.getInstance("PKCS12");
    try (InputStream in = Files.newInputStream(file)) {
      store.load(in, password);
    } catch (NoSuchFileException e) {
      throw new ClusterException("no such file: " + file, e);
    } catch (IOException e) {
      throw new ClusterException(
          e.getCause() instanceof UnrecoverableKeyException
              ? PASSWORD + " does not hold the password of " + file
              : "cannot read " + file + " as a PKCS #12 key store",
          e);
    }
    if (store.size() == 0) {
      throw new ClusterException(file + " holds no certificate");
    }
    return store;
  }
}
