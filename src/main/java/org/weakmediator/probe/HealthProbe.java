package org.weakmediator.probe;

import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import javax.net.ssl.HttpsURLConnection;

/**
 * The Docker image's health check. It requests the URL that the server wrote to its {@code mediator.health-file}, and
 * exits with 0 on a 200 and otherwise with 1.
 */
public final class HealthProbe {
    private static final int CONNECT_MILLIS = 2000;
    private static final int READ_MILLIS = 4000;

    private HealthProbe() {}

    /** Checks the server, given that file's path. Docker keeps the line printed, for {@code docker inspect}. */
    public static void main(String[] args) {
        System.exit(isHealthy(Path.of(args[0])) ? 0 : 1);
    }

    private static boolean isHealthy(Path file) {
        try {
            URI url = new URI(Files.readString(file).strip());
            System.out.print(url);
            int status = statusOf(url);
            System.out.println(" answered " + status);
            return status == HttpURLConnection.HTTP_OK;
        } catch (NoSuchFileException notListening) {
            System.out.println("No server has written " + file);
            return false;
        } catch (IOException | GeneralSecurityException | URISyntaxException failure) {
            System.out.println(" failed: " + failure);
            return false;
        }
    }

    private static int statusOf(URI url) throws IOException, GeneralSecurityException {
        HttpURLConnection connection = (HttpURLConnection) url.toURL().openConnection(Proxy.NO_PROXY);
        if (connection instanceof HttpsURLConnection secure) {
            AcceptAllTrustManager.acceptOn(secure);
        }
        connection.setConnectTimeout(CONNECT_MILLIS);
        connection.setReadTimeout(READ_MILLIS);
        connection.setInstanceFollowRedirects(false);
        return connection.getResponseCode();
    }
}
