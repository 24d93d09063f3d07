package org.riddlewalk.domain.history;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import org.hibernate.envers.RevisionEntity;
import org.hibernate.envers.RevisionNumber;
import org.hibernate.envers.RevisionTimestamp;

/** One transaction in the history. Envers' own entity would need a different schema for each database. */
@Entity
@RevisionEntity(AuthorStamp.class)
@Table(name = "revision")
class Revision {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    @RevisionNumber
    long id;

    @RevisionTimestamp
    long madeAtMillis;

    String author;
}
