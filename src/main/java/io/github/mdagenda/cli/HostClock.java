package io.github.mdagenda.cli;

import java.time.Clock;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.TimeZone;

/**
 * The system's clock. Java loads its time zones twice, for {@link TimeZone} and then for {@link
 * ZoneId}, which together takes a fifth of a short run. Another thread does the first while the
 * files are read, and a run that needs only the {@linkplain #offsetOf offset} skips the second.
 */
final class HostClock extends Clock {
  @SuppressWarnings("ReturnValueIgnored") // Java keeps the zone that it has loaded.
  HostClock() {
    Thread loader = new Thread(TimeZone::getDefault, "zones");
    loader.setDaemon(true);
    loader.start();
  }

  static ZoneOffset offsetOf(Clock clock, Instant moment) {
    return clock instanceof HostClock
        ? ZoneOffset.ofTotalSeconds(TimeZone.getDefault().getOffset(moment.toEpochMilli()) / 1000)
        : clock.getZone().getRules().getOffset(moment);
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
