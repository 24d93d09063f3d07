package org.riddlewalk.domain.matrix;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;

@Entity
@Table(name = "distance_settings")
class DistanceSettingsRow {
    @Id
    String cityId;

    String settings;
}
