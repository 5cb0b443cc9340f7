package org.repmodel.report.internal.rscript;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.repmodel.api.data.Source;

/** The part of a script that reads the file as RepModel did. It defines {@code number} and {@code text}, by column name. */
final class Reading {
    private static final String DELIMITED = """
            # Every cell is read as text, and converted below.
            connection <- gzfile(path, "rb")
            bytes <- raw()
            while (length(more <- readBin(connection, "raw", 1e7)) > 0) bytes <- c(bytes, more)
            close(connection)
            content <- iconv(list(bytes), encoding, "UTF-8")
            lines <- strsplit(sub("^\\U{feff}", "", content), "\\r\\n|\\r|\\n")[[1]]
            cells <- function(lines, ...) {
              read.table(text = lines, sep = separator, quote = "\\"", comment.char = "", colClasses = "character",
                         na.strings = character(), fill = TRUE, encoding = "UTF-8", ...)
            }
            header <- c(if (row_names) "", unlist(cells(lines[header_line:length(lines)], nrows = 1)[1, ]))
            file <- cells(lines[first_data_line:length(lines)], col.names = seq_along(header), flush = TRUE)
            names(file) <- header
            """;

    private static final String WORKBOOK = """
            cells <- as.data.frame(readxl::read_xlsx(path, sheet = sheet, col_names = FALSE, col_types = "text",
                                                     range = readxl::cell_rows(c(header_line, NA)), .name_repair = "minimal"))
            file <- cells[-seq_len(first_data_line - header_line), , drop = FALSE]
            names(file) <- unlist(cells[1, ])
            """;

    private static final String R_DATA = """
            objects <- tryCatch(list(readRDS(path)), error = function(e) {
              workspace <- new.env()
              mget(load(path, workspace), workspace)
            })
            frames <- Filter(is.data.frame, objects)
            file <- if (length(frames) == 1) frames[[1]] else frames[[sheet]]
            """;

    private static final String FIND = """

            # A name may differ from the file's in letter case or surrounding spaces.
            position <- function(name, among) {
              found <- match(name, among)
              ifelse(is.na(found), match(tolower(trimws(name)), tolower(trimws(among))), found)
            }
            stored <- function(name) {
              found <- position(name, names(file))
              if (is.na(found)) stop("R finds no column '", name, "' in ", path, ".", call. = FALSE)
              file[[found]]
            }
            """;

    private static final String LONG = """

            # The data are long: each id becomes a row, and a column's name starts with the values of the keys.
            ids <- trimws(as.character(stored(long_id)))
            prefixes <- do.call(paste0, lapply(long_keys, function(key) paste0(as_text(stored(key)), "_")))
            column <- function(name) {
              rows <- rep(TRUE, length(ids))
              if (is.na(position(name, names(file)))) {
                prefix <- Find(function(prefix) startsWith(tolower(name), tolower(prefix)), unique(prefixes))
                if (!is.null(prefix)) {
                  rows <- prefixes == prefix
                  name <- substring(name, nchar(prefix) + 1)
                }
              }
              rows <- which(rows & !is.na(as_text(stored(name))))
              stored(name)[rows[match(unique(ids), ids[rows])]]
            }
            """;

    private static final String CONVERT = """
            as_text <- function(x) {
              if (!is.null(attr(x, "labels"))) x <- haven::as_factor(x)
              words <- trimws(if (is.numeric(x)) formatC(x, digits = 15, format = "fg") else as.character(x))
              replace(words, is.na(x) | words %in% c("", "NA", missing_codes), NA)
            }
            as_number <- function(x) {
              if (is.character(x) || is.factor(x)) {
                x <- gsub(if (decimal == ",") "[. ]" else "[, ]", "", as_text(x))
                x <- chartr(",", ".", gsub("\\U{2212}", "-", x))
              }
              x <- suppressWarnings(as.numeric(unclass(x)))
              replace(x, x %in% suppressWarnings(as.numeric(missing_codes)), NA)
            }
            """;

    private Reading() {}

    static String code(Optional<Source> given) {
        Source source = given.orElse(new Source("", "", Optional.empty(), Map.of(), List.of()));
        Map<String, String> details = source.details();
        String missing = details.getOrDefault("missing", "");
        StringBuilder out = new StringBuilder();
        source.sha256().ifPresent(digest -> out.append(Literals.comment("The file's SHA-256 was " + digest + ".")));
        out.append("path <- " + Literals.string(source.name()) + "\n");
        out.append("missing_codes <- "
                + Literals.strings(missing.isEmpty() ? List.of() : List.of(missing.split(",", -1))) + "\n");
        out.append("decimal <- " + Literals.string(details.getOrDefault("decimal", ".")) + "\n");
        out.append(
                "if (!file.exists(path)) stop(\"There is no file '\", path, \"'. Set `path` to the data.\", call. = FALSE)\n");
        out.append(reader(source)).append(FIND).append(CONVERT);
        String id = details.get("long_id");
        if (id != null) {
            out.append("long_id <- " + Literals.string(id) + "\n");
            out.append("long_keys <- "
                    + Literals.strings(
                            List.of(details.getOrDefault("long_keys", "").split(",", -1))) + "\n");
            out.append(LONG);
        }
        String column = id == null ? "stored" : "column";
        return out.append("number <- function(name) as_number(" + column + "(name))\n")
                .append("text <- function(name) as_text(" + column + "(name))\n")
                .toString();
    }

    /** Returns the code that sets {@code file}. R has one function for each file format that it knows. */
    private static String reader(Source source) {
        Map<String, String> details = source.details();
        String sheet = "sheet <- "
                + (details.containsKey("sheet") ? Literals.string(details.getOrDefault("sheet", "")) : "1") + "\n";
        String lines = line(details, "header_line", "1") + line(details, "first_data_line", "2");
        return switch (source.format()) {
            case "delimited" ->
                "encoding <- " + Literals.string(details.getOrDefault("encoding", "UTF-8")) + "\n"
                        + "separator <- " + separator(details.getOrDefault("delimiter", ",")) + "\n"
                        + "row_names <- " + Literals.logical(details.containsKey("row_names")) + "\n"
                        + lines + DELIMITED;
            case "xlsx" -> sheet + lines + WORKBOOK;
            case "spss" -> "file <- haven::read_sav(path)\n";
            case "stata" -> "file <- haven::read_dta(path)\n";
            case "sas" -> "file <- haven::read_sas(path)\n";
            case "r" -> sheet + R_DATA;
            default ->
                "stop(\"R cannot read these data as RepModel did. Replace this line with code that puts them in a data frame called `file`.\", call. = FALSE)\n";
        };
    }

    private static String line(Map<String, String> details, String key, String otherwise) {
        String value = details.getOrDefault(key, otherwise);
        return key + " <- " + (value.matches("[0-9]+") ? value : otherwise) + "\n";
    }

    private static String separator(String delimiter) {
        return switch (delimiter) {
            case "tab" -> "\"\\t\"";
            case "space" -> "\"\"";
            default -> Literals.string(delimiter);
        };
    }
}
