package org.riddlewalk.domain.city;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import org.hibernate.envers.Audited;
import org.riddlewalk.domain.store.JsonColumn;

@Entity
@Audited
@Table(name = "category")
class CategoryRow {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    Long id;

    String cityId;
    String code;
    String labels;
    String colour;

    Category toCategory() {
        return new Category(code, JsonColumn.map(labels, String.class), colour);
    }
}
