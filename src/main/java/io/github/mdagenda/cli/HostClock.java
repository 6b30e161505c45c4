package io.github.mdagenda.cli;

import java.time.Clock;
import java.time.Instant;
import java.time.ZoneId;

/**
 * The system's clock. Java takes a fifth of a short run to load its time zones, so another thread
 * does that while the files are read.
 */
final class HostClock extends Clock {
  @SuppressWarnings("ReturnValueIgnored") // Java keeps the zone that it has loaded.
  HostClock() {
    Thread loader = new Thread(ZoneId::systemDefault, "zones");
    loader.setDaemon(true);
    loader.start();
  }

  @Override
  public ZoneId getZone() {
    return ZoneId.systemDefault();
  }

  @Override
  public Clock withZone(ZoneId zone) {
    return Clock.system(zone);
  }

  @Override
  public Instant instant() {
    return Clock.systemUTC().instant();
  }
}
