package org.riddlewalk.domain.store.internal;

import java.io.IOException;
import java.sql.SQLException;
import javax.sql.DataSource;

/** A database that is one file, and can be exchanged for another. A data source on one can be unwrapped to this. */
public interface DatabaseFile {
    /** Something done to the database that is to take the place of this one. */
    interface Work {
        void on(DataSource next) throws IOException, SQLException;
    }

    /**
     * Builds a new database beside this one, and puts it in its place in one step. After a failure or a kill, this one is
     * as it was. Open connections fail from the exchange on.
     *
     * @param build fills the empty database, while this one goes on serving
     * @param finish runs after that, when this one can no longer change
     */
    void replace(Work build, Work finish) throws IOException, SQLException;
}
