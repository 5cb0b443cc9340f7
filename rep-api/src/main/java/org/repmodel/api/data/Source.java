package org.repmodel.api.data;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Where a data set came from, and how it was read. The details have these keys, where they apply:
 *
 * <ul>
 *   <li>{@code encoding}: Java's name of the character set, such as UTF-8, UTF-16LE or windows-1252
 *   <li>{@code delimiter}: the character itself, {@code tab}, or {@code space} for any run of spaces
 *   <li>{@code decimal}: a point or a comma
 *   <li>{@code header_line}, {@code first_data_line}: lines of the file, or rows of the sheet, counted from 1
 *   <li>{@code row_names}: {@code true} if each row starts with a name that has no cell in the header
 *   <li>{@code sheet}: the workbook's sheet, or the data frame's name in an R workspace (absent for an .rds file)
 *   <li>{@code compression}: {@code gzip}, {@code bzip2} or {@code xz}
 *   <li>{@code missing}: the user's missing codes, separated by commas
 *   <li>{@code long_id}, {@code long_keys}: the columns by which long data were made wide, the keys separated by commas
 * </ul>
 *
 * @param name the file as the user named it, or "the data"
 * @param format the reader's id (built in: delimited, xlsx, spss, stata, r, sas), or "memory"
 * @param sha256 the file's digest, in hexadecimal
 * @param details what the reader found, in order, such as the encoding and the header line
 * @param columnNames every column of the file, those not kept included
 */
public record Source(
        String name, String format, Optional<String> sha256, Map<String, String> details, List<String> columnNames) {
    public Source {
        details = Collections.unmodifiableMap(new LinkedHashMap<>(details));
        columnNames = List.copyOf(columnNames);
    }
}
