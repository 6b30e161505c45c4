package io.github.mdagenda.outline;

import java.time.LocalDate;
import java.time.LocalTime;
import org.jspecify.annotations.Nullable;

/** A day and perhaps a time of it. */
public record When(LocalDate date, @Nullable LocalTime time) {}
