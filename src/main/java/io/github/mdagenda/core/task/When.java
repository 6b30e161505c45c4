package io.github.mdagenda.core.task;

import java.time.LocalDate;
import java.time.LocalTime;
import org.jspecify.annotations.Nullable;

/** A day and perhaps a time of it. */
public record When(LocalDate date, @Nullable LocalTime time) {}
