package dev.busproof.orchestrator.calendar;

import java.util.List;

public record CalendarFeedList(List<CalendarFeedView> items) {}
