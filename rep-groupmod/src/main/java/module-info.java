/** Multi-group tables, equality constraints and group tests. */
@SuppressWarnings({"module", "exports"})
module org.repmodel.groupmod {
    requires org.repmodel.api;
    requires org.repmodel.common;
    requires org.repmodel.numerics;

    exports org.repmodel.groupmod.shared to
            org.repmodel.sdk;
}
