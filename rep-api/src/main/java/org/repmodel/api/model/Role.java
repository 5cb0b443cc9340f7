package org.repmodel.api.model;

import java.util.List;

/** A role of an {@link ExchangeableModel}, with its columns depth first. */
record Role(String name, ExchangeableModel.Level level, String title, List<String> columns) {}
