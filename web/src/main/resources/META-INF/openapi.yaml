# For generated clients: a list in a request is nullable, or Java sends an unset one as []; a field in a request states
# its default in words, or TypeScript demands it; and a binary media type comes first, since Java takes only the first.
openapi: 3.0.3
info:
  title: Riddlewalk
  version: "1"
  description: >-
    Walking tours with a riddle at every stop. The routes for apps need no login and keep nothing about a walker.
    An unknown field or value is refused with the valid choices. Answers leave out what does not apply, and may gain fields.
    In a body, null counts as left out.
servers:
  - url: /
security: []
tags:
  - {name: Cities, description: Where there are tours}
  - {name: Tours, description: Planning and playing}
  - {name: Catalogue, description: For the roles editor and admin}
  - {name: Distances, description: For the roles operator and admin}
  - {name: Backup, description: For the role admin}
paths:
  /api/v1/cities:
    get:
      operationId: listCities
      tags: [Cities]
      summary: List the cities
      responses:
        "200": {description: With an ETag, content: {application/json: {schema: {type: array, items: {$ref: "#/components/schemas/City"}}}}}
        "304": {$ref: "#/components/responses/Unchanged"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/cities/{city}:
    get:
      operationId: getCity
      tags: [Cities]
      summary: Get a city, with its categories and an example request
      parameters: [{$ref: "#/components/parameters/city"}]
      responses:
        "200": {description: With an ETag, content: {application/json: {schema: {$ref: "#/components/schemas/City"}}}}
        "304": {$ref: "#/components/responses/Unchanged"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/cities/{city}/streets:
    get:
      operationId: getStreets
      tags: [Cities]
      summary: Get the bare lines of all streets
      parameters: [{$ref: "#/components/parameters/city"}]
      responses:
        "200": {description: With an ETag, content: {application/json: {schema: {$ref: "#/components/schemas/Streets"}}}}
        "304": {$ref: "#/components/responses/Unchanged"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/cities/{city}/map:
    post:
      operationId: getCityMap
      tags: [Cities]
      summary: Get a map to draw, which needs no tiles
      description: The whole city if that compresses to under 1 MB, or else as much as does around the points.
      parameters: [{$ref: "#/components/parameters/city"}]
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/CityMapRequest"}
            example: {near: [{lat: 48.2085, lon: 16.3721}]}
      responses:
        "200": {description: The shapes, content: {application/json: {schema: {$ref: "#/components/schemas/CityMap"}}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/map:
    get:
      operationId: getMap
      tags: [Cities]
      summary: Ask where map tiles may be fetched
      responses:
        "200": {description: The operator's choice, content: {application/json: {schema: {$ref: "#/components/schemas/MapTiles"}}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/pictures/{hash}.jpg:
    get:
      operationId: getPicture
      tags: [Tours]
      summary: Get an uploaded picture
      parameters: [{name: hash, in: path, required: true, schema: {type: string, pattern: "^[0-9a-f]{64}$"}}]
      responses:
        "200": {description: The picture, content: {image/jpeg: {schema: {type: string, format: binary}}}}
        "304": {$ref: "#/components/responses/Unchanged"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/openapi.json:
    get:
      operationId: getOpenApi
      tags: [Cities]
      summary: Get this document
      responses:
        "200": {description: OpenAPI 3, content: {application/json: {schema: {type: object}}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/cities/{city}/places:
    get:
      operationId: listPlaces
      tags: [Cities]
      summary: List the published places, without their riddles
      parameters:
        - {$ref: "#/components/parameters/city"}
        - {name: language, in: query, schema: {$ref: "#/components/schemas/Language"}, example: en}
        - {$ref: "#/components/parameters/acceptLanguage"}
      responses:
        "200": {description: "By id, with an ETag", content: {application/json: {schema: {type: array, items: {$ref: "#/components/schemas/ListedPlace"}}}}}
        "304": {$ref: "#/components/responses/Unchanged"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/cities/{city}/search:
    post:
      operationId: searchNames
      tags: [Cities]
      summary: Find places, streets and stations by name
      description: Case, accents, a typo and unfinished words are forgiven. Streets and stations come from the city's streets file.
      parameters: [{$ref: "#/components/parameters/city"}, {$ref: "#/components/parameters/acceptLanguage"}]
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/Search"}
            example: {text: stephansd, language: en}
      responses:
        "200": {description: What was found, content: {application/json: {schema: {$ref: "#/components/schemas/SearchResults"}}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/cities/{city}/featured-tours:
    get:
      operationId: listFeaturedTours
      tags: [Tours]
      summary: List the tours that editors have named
      parameters:
        - {$ref: "#/components/parameters/city"}
        - {name: language, in: query, schema: {$ref: "#/components/schemas/Language"}, example: en}
        - {$ref: "#/components/parameters/acceptLanguage"}
      responses:
        "200": {description: "By name, with an ETag", content: {application/json: {schema: {type: array, items: {$ref: "#/components/schemas/FeaturedTour"}}}}}
        "304": {$ref: "#/components/responses/Unchanged"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/cities/{city}/tours:
    post:
      operationId: planTour
      tags: [Tours]
      summary: Plan or replan a tour
      description: The Accept header picks the format. GeoJSON and GPX always have the path, and never the alternatives.
      parameters: [{$ref: "#/components/parameters/city"}, {$ref: "#/components/parameters/acceptLanguage"}]
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/TourRequest"}
            examples:
              roundTrip:
                summary: A round trip
                value: {start: {lat: 48.2085, lon: 16.3721}, durationMinutes: 60}
              themed:
                summary: From here to there, by theme
                value: {start: {lat: 48.208087, lon: 16.358464}, end: {lat: 48.211359, lon: 16.379153}, durationMinutes: 90,
                  categories: [art, culture, history], difficulties: [easy, medium], prominences: [standard, hidden]}
              timed:
                summary: Within opening hours, in German, with an alternative
                value: {start: {lat: 48.2085, lon: 16.3721}, durationMinutes: 75, startTime: "2027-05-03T10:00", language: de,
                  include: [stephansdom], prefer: [outdoor], alternatives: 1, walkingSpeedMps: 1.1, visitMinutes: {easy: 4}, seed: 7}
              proved:
                summary: The best short tour
                value: {start: {lat: 48.2085, lon: 16.3721}, durationMinutes: 25, strategy: exact, geometry: false}
              replanned:
                summary: Running late
                value: {start: {lat: 48.20849, lon: 16.37313}, end: {lat: 48.2085, lon: 16.3721}, durationMinutes: 20,
                  visited: [stephansdom-1], remaining: [looshaus-1, postsparkasse-1]}
      responses:
        "200":
          description: The tour. It holds no riddle's answer.
          content:
            application/json: {schema: {$ref: "#/components/schemas/Tour"}}
            application/geo+json: {schema: {$ref: "#/components/schemas/TourFeatures"}}
            application/gpx+xml: {schema: {type: string, description: "GPX 1.1, with a waypoint for each stop and one track"}}
        "422":
          description: No tour meets the request, or its start is outside the city or far from any path.
          content: {application/problem+json: {schema: {$ref: "#/components/schemas/Problem"}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/cities/{city}/riddles/{riddle}/hints/{number}:
    get:
      operationId: getHint
      tags: [Tours]
      summary: Get one hint
      parameters:
        - {$ref: "#/components/parameters/city"}
        - {$ref: "#/components/parameters/riddle"}
        - {name: number, in: path, required: true, description: From 1 to the riddle's hintCount, schema: {type: integer}, example: 1}
        - {name: language, in: query, schema: {$ref: "#/components/schemas/Language"}, example: en}
        - {$ref: "#/components/parameters/acceptLanguage"}
      responses:
        "200": {description: The hint, content: {application/json: {schema: {$ref: "#/components/schemas/Hint"}}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/cities/{city}/riddles/{riddle}/answers:
    post:
      operationId: answerRiddle
      tags: [Tours]
      summary: Answer a riddle, or give up
      description: Case, spaces, accents, articles, emoji, the way a number is written and words around it are forgiven. A near miss is `close`. A check-in needs no answer.
      parameters: [{$ref: "#/components/parameters/city"}, {$ref: "#/components/parameters/riddle"}, {$ref: "#/components/parameters/acceptLanguage"}]
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/Answer"}
            examples:
              answer: {summary: An answer, value: {answer: adler, language: de}}
              giveUp: {summary: Giving up, value: {giveUp: true}}
      responses:
        "200": {description: Right or wrong, content: {application/json: {schema: {$ref: "#/components/schemas/Verdict"}}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/cities/{city}/riddles/{riddle}/reports:
    post:
      operationId: reportRiddle
      tags: [Tours]
      summary: Report that something is wrong at a stop
      description: Only a count by riddle, reason and day is kept, for 90 days. A client may send 20 an hour.
      parameters: [{$ref: "#/components/parameters/city"}, {$ref: "#/components/parameters/riddle"}]
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/Report"}
            example: {reason: closed}
      responses:
        "204": {description: Counted}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/cities/{city}/riddles/{riddle}/outcomes:
    post:
      operationId: countOutcome
      tags: [Tours]
      summary: Tell that a riddle was solved or given up
      description: >-
        Send it once for each riddle, and only while the city's `countOutcomes` is true. Only a count by riddle, outcome and day
        is kept, for 90 days. A client may send 300 an hour.
      parameters:
        - {$ref: "#/components/parameters/ownCity"}
        - {name: riddle, in: path, required: true, description: "From a tour, percent-encoded", schema: {type: string}, example: tower-1}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/RiddleOutcome"}
            example: {outcome: solved}
      responses:
        "204": {description: Counted}
        "409":
          description: The city does not count outcomes, and nothing was kept.
          content: {application/problem+json: {schema: {$ref: "#/components/schemas/Problem"}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/admin/cities/{city}:
    get:
      operationId: getCitySettings
      tags: [Catalogue]
      security: [{password: []}, {token: []}]
      summary: Get all of a city's settings
      parameters: [{$ref: "#/components/parameters/ownCity"}]
      responses:
        "200": {description: They can be sent back as they are., content: {application/json: {schema: {$ref: "#/components/schemas/CitySettings"}}}}
        default: {$ref: "#/components/responses/Problem"}
    put:
      operationId: saveCity
      tags: [Catalogue]
      security: [{password: []}, {token: []}]
      summary: Create a city, or change the settings named
      parameters: [{$ref: "#/components/parameters/ownCity"}]
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/CitySettings"}
            example: {name: Sampletown, timeZone: Europe/Vienna, languages: [en, de], holidays: ["12-25"], notice: A place to try things out.}
      responses:
        "200": {description: Changed, content: {application/json: {schema: {$ref: "#/components/schemas/City"}}}}
        "201": {description: Created, content: {application/json: {schema: {$ref: "#/components/schemas/City"}}}}
        default: {$ref: "#/components/responses/Problem"}
    delete:
      operationId: deleteCity
      tags: [Catalogue]
      security: [{password: []}, {token: []}]
      summary: Delete a city with its places, distances and history. For admins only.
      parameters: [{$ref: "#/components/parameters/ownCity"}]
      responses:
        "204": {description: Deleted}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/admin/holiday-lists:
    get:
      operationId: listHolidayLists
      tags: [Catalogue]
      security: [{password: []}, {token: []}]
      summary: List countries' public holidays, for a city to start from
      responses:
        "200": {description: By name, content: {application/json: {schema: {type: array, items: {$ref: "#/components/schemas/HolidayList"}}}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/admin/holiday-lists/{country}:
    get:
      operationId: getHolidayList
      tags: [Catalogue]
      security: [{password: []}, {token: []}]
      summary: Get one country's public holidays
      parameters: [{name: country, in: path, required: true, description: An ISO 3166 code, schema: {type: string}, example: AT}]
      responses:
        "200": {description: Its holidays can be saved as a city's., content: {application/json: {schema: {$ref: "#/components/schemas/HolidayList"}}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/admin/cities/{city}/places/{place}:
    get:
      operationId: getPlace
      tags: [Catalogue]
      security: [{password: []}, {token: []}]
      summary: Get a place with its riddles and their answers
      parameters: [{$ref: "#/components/parameters/ownCity"}, {$ref: "#/components/parameters/place"}]
      responses:
        "200": {$ref: "#/components/responses/StoredPlace"}
        "304": {$ref: "#/components/responses/Unchanged"}
        default: {$ref: "#/components/responses/Problem"}
    put:
      operationId: savePlace
      tags: [Catalogue]
      security: [{password: []}, {token: []}]
      summary: Create a place, or change the fields named
      parameters:
        - {$ref: "#/components/parameters/ownCity"}
        - {$ref: "#/components/parameters/place"}
        - {$ref: "#/components/parameters/ifMatch"}
        - {name: If-None-Match, in: header, description: "With *, the place must be new", schema: {type: string}}
      requestBody:
        required: true
        description: Up to 4 MiB
        content:
          application/json:
            schema: {$ref: "#/components/schemas/Place"}
            example:
              position: {lat: 0.002, lon: 10.002}
              texts: {en: {name: Tower}}
              riddles:
                - {id: tower-1, category: history, kind: number, texts: {en: {question: "How many clocks has it?", answers: ["4"]}}}
      responses:
        "200": {$ref: "#/components/responses/StoredPlace"}
        "201": {$ref: "#/components/responses/StoredPlace"}
        "412": {$ref: "#/components/responses/Outdated"}
        default: {$ref: "#/components/responses/Problem"}
    delete:
      operationId: deletePlace
      tags: [Catalogue]
      security: [{password: []}, {token: []}]
      summary: Delete a place. The console's history can bring it back.
      parameters: [{$ref: "#/components/parameters/ownCity"}, {$ref: "#/components/parameters/place"}, {$ref: "#/components/parameters/ifMatch"}]
      responses:
        "204": {description: Deleted}
        "412": {$ref: "#/components/responses/Outdated"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/admin/cities/{city}/places/{place}/picture:
    put:
      operationId: savePicture
      tags: [Catalogue]
      security: [{password: []}, {token: []}]
      summary: Upload the picture of a place or of one of its riddles
      parameters:
        - {$ref: "#/components/parameters/ownCity"}
        - {$ref: "#/components/parameters/place"}
        - {$ref: "#/components/parameters/ifMatch"}
        - {name: riddle, in: query, description: "The id of one of its riddles. Without it, the picture is the place's.", schema: {type: string}}
        - {name: credit, in: query, schema: {type: string}}
        - {name: alt, in: query, description: "What it shows, for those who cannot see it", schema: {type: string}}
        - {name: language, in: query, description: "That of alt; the city's first if left out", schema: {type: string}}
      requestBody:
        required: true
        description: A JPEG, PNG or GIF of up to 30 MB and 65 megapixels
        content: {application/octet-stream: {schema: {type: string, format: binary}}}
      responses:
        "200": {$ref: "#/components/responses/StoredPlace"}
        "412": {$ref: "#/components/responses/Outdated"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/admin/cities/{city}/proposals:
    post:
      operationId: proposePlaces
      tags: [Catalogue]
      security: [{password: []}, {token: []}]
      summary: Draft places and riddles from the city's streets file
      description: A stored place without a question only gains a drafted one. The whole can be undone as an import can.
      parameters:
        - {$ref: "#/components/parameters/ownCity"}
        - {name: dryRun, in: query, description: Report and store nothing, schema: {type: boolean, default: false}}
      responses:
        "200": {description: What was done or would be, content: {application/json: {schema: {$ref: "#/components/schemas/ImportReport"}}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/admin/cities/{city}/pois/import:
    post:
      operationId: importPois
      tags: [Catalogue]
      security: [{password: []}, {token: []}]
      summary: Import places and riddles
      parameters:
        - {$ref: "#/components/parameters/ownCity"}
        - {name: dryRun, in: query, description: Report and store nothing, schema: {type: boolean, default: false}}
        - {name: publish, in: query, description: Otherwise new places are drafts, schema: {type: boolean, default: false}, example: true}
        - {name: category, in: query, description: For riddles that name none, schema: {type: string, default: sights}}
        - {name: nameColumn, in: query, description: "The column of names. Likewise latColumn and so on.", schema: {type: string}}
        - {name: encoding, in: query, description: "The text's encoding, such as windows-1250. Detected if left out.", schema: {type: string}}
        - {name: ignoreColumn, in: query, description: The header of a column to leave out. It may be repeated., schema: {type: array, items: {type: string}}}
      requestBody:
        required: true
        description: The file itself, up to 20 MB. Its format is found from its bytes.
        content:
          application/octet-stream: {schema: {type: string, format: binary}}
          text/csv:
            schema: {type: string}
            example: |
              poi_id,name,lat,lon,category
              gate,Gate,0.001,10,history
              well,Well,0.003,10.001,history
              mill,Mill,0.003,10.004,history
              lost,Lost,north,10,history
      responses:
        "200": {description: What was done or would be, content: {application/json: {schema: {$ref: "#/components/schemas/ImportReport"}}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/admin/cities/{city}/pois/imports/{importId}/undo:
    post:
      operationId: undoImport
      tags: [Catalogue]
      security: [{password: []}, {token: []}]
      summary: Undo an import as a whole
      parameters:
        - {$ref: "#/components/parameters/ownCity"}
        - {name: importId, in: path, required: true, description: From the import's answer, schema: {type: integer, format: int64}, example: 1}
      responses:
        "200": {description: What was undone, content: {application/json: {schema: {$ref: "#/components/schemas/Undone"}}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/admin/cities/{city}/pois/export:
    get:
      operationId: exportPois
      tags: [Catalogue]
      security: [{password: []}, {token: []}]
      summary: Export places and riddles, drafts included
      parameters:
        - {$ref: "#/components/parameters/ownCity"}
        - {name: format, in: query, schema: {type: string, enum: [csv, xlsx, geojson, gpx, kml, zip], default: csv}, example: csv}
      responses:
        "200":
          description: The file
          content:
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: {schema: {type: string, format: binary}}
            text/csv: {schema: {type: string}}
            application/geo+json: {schema: {type: object}}
            application/gpx+xml: {schema: {type: string}}
            application/vnd.google-earth.kml+xml: {schema: {type: string}}
            application/zip: {schema: {type: string, format: binary}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/admin/cities/{city}/streets:
    put:
      operationId: uploadStreets
      tags: [Distances]
      security: [{password: []}, {token: []}]
      summary: Store an OpenStreetMap file for the next job
      parameters: [{$ref: "#/components/parameters/ownCity"}]
      requestBody:
        required: true
        description: PBF or XML, plain, gzip or bzip2
        content:
          application/octet-stream: {schema: {type: string, format: binary}}
          application/xml:
            schema: {type: string}
            example: |
              <osm><node id="1" lat="0" lon="10"/><node id="2" lat="0.003" lon="10"/><node id="3" lat="0.003" lon="10.004"/>
              <way id="1"><nd ref="1"/><nd ref="2"/><nd ref="3"/><tag k="highway" v="footway"/></way></osm>
      responses:
        "200": {description: Stored, content: {application/json: {schema: {$ref: "#/components/schemas/StreetFile"}}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/admin/cities/{city}/distance-settings:
    get:
      operationId: getDistanceSettings
      tags: [Distances]
      security: [{password: []}, {token: []}]
      summary: See how distances are measured
      parameters: [{$ref: "#/components/parameters/ownCity"}]
      responses:
        "200": {description: The settings, content: {application/json: {schema: {$ref: "#/components/schemas/DistanceSettings"}}}}
        default: {$ref: "#/components/responses/Problem"}
    put:
      operationId: saveDistanceSettings
      tags: [Distances]
      security: [{password: []}, {token: []}]
      summary: Change the settings named
      parameters: [{$ref: "#/components/parameters/ownCity"}]
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/DistanceSettings"}
            example: {source: streets, profiles: [walk, step-free]}
      responses:
        "200": {description: The new settings, content: {application/json: {schema: {$ref: "#/components/schemas/DistanceSettings"}}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/admin/cities/{city}/distance-jobs:
    get:
      operationId: listJobs
      tags: [Distances]
      security: [{password: []}, {token: []}]
      summary: List the latest 50 jobs
      parameters: [{$ref: "#/components/parameters/ownCity"}]
      responses:
        "200": {description: The jobs, content: {application/json: {schema: {type: array, items: {$ref: "#/components/schemas/Job"}}}}}
        default: {$ref: "#/components/responses/Problem"}
    post:
      operationId: startJob
      tags: [Distances]
      security: [{password: []}, {token: []}]
      summary: Queue a job that measures the distances
      parameters:
        - {$ref: "#/components/parameters/ownCity"}
        - {name: full, in: query, description: Measure every pair anew, schema: {type: boolean, default: false}, example: true}
        - {name: download, in: query, description: Fetch the streets first, schema: {type: string, enum: [url, overpass]}}
      responses:
        "202": {description: Queued. Location is its address., content: {application/json: {schema: {$ref: "#/components/schemas/Job"}}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/admin/cities/{city}/distance-jobs/{id}:
    get:
      operationId: getJob
      tags: [Distances]
      security: [{password: []}, {token: []}]
      summary: See how a job goes
      parameters: [{$ref: "#/components/parameters/ownCity"}, {$ref: "#/components/parameters/id"}]
      responses:
        "200": {description: The job, content: {application/json: {schema: {$ref: "#/components/schemas/Job"}}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/admin/cities/{city}/distance-jobs/{id}/cancel:
    post:
      operationId: cancelJob
      tags: [Distances]
      security: [{password: []}, {token: []}]
      summary: Stop a job, or discard its held matrix
      parameters: [{$ref: "#/components/parameters/ownCity"}, {$ref: "#/components/parameters/id"}]
      responses:
        "200": {description: The job, content: {application/json: {schema: {$ref: "#/components/schemas/Job"}}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/admin/cities/{city}/distance-jobs/{id}/accept:
    post:
      operationId: acceptJob
      tags: [Distances]
      security: [{password: []}, {token: []}]
      summary: Use a held matrix
      parameters: [{$ref: "#/components/parameters/ownCity"}, {$ref: "#/components/parameters/id"}]
      responses:
        "200": {description: The job, content: {application/json: {schema: {$ref: "#/components/schemas/Job"}}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/admin/cities/{city}/distance-cost:
    get:
      operationId: getDistanceCost
      tags: [Distances]
      security: [{password: []}, {token: []}]
      summary: Learn what a job would cost at GraphHopper's hosted service
      parameters: [{$ref: "#/components/parameters/ownCity"}]
      responses:
        "200": {description: All zero for any other source, content: {application/json: {schema: {$ref: "#/components/schemas/Costs"}}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/admin/cities/{city}/closures:
    get:
      operationId: listClosures
      tags: [Distances]
      security: [{password: []}, {token: []}]
      summary: List the closures that have not ended
      parameters: [{$ref: "#/components/parameters/ownCity"}]
      responses:
        "200": {description: By their beginning, content: {application/json: {schema: {type: array, items: {$ref: "#/components/schemas/Closure"}}}}}
        default: {$ref: "#/components/responses/Problem"}
    post:
      operationId: addClosure
      tags: [Distances]
      security: [{password: []}, {token: []}]
      summary: Close a way or an area for a period
      parameters: [{$ref: "#/components/parameters/ownCity"}]
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/NewClosure"}
            example: {reason: Market, shape: way, points: [{lat: 0.003, lon: 10.002}, {lat: 0.003, lon: 10.003}], from: "2040-05-01T06:00", until: "2040-05-01T14:00"}
      responses:
        "201": {description: The closure, content: {application/json: {schema: {$ref: "#/components/schemas/Closure"}}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/admin/cities/{city}/closures/{id}:
    delete:
      operationId: deleteClosure
      tags: [Distances]
      security: [{password: []}, {token: []}]
      summary: Delete a closure
      parameters: [{$ref: "#/components/parameters/ownCity"}, {$ref: "#/components/parameters/id"}]
      responses:
        "204": {description: Deleted}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/admin/cities/{city}/distances:
    get:
      operationId: exportDistances
      tags: [Distances]
      security: [{password: []}, {token: []}]
      summary: Get the active matrix
      parameters:
        - {$ref: "#/components/parameters/ownCity"}
        - {name: profile, in: query, schema: {$ref: "#/components/schemas/Profile"}, example: walk}
      responses:
        "200": {description: "from,to,meters by POI id, with no row for an unreachable pair", content: {text/csv: {schema: {type: string}}}}
        default: {$ref: "#/components/responses/Problem"}
    put:
      operationId: uploadDistances
      tags: [Distances]
      security: [{password: []}, {token: []}]
      summary: Send a ready matrix
      parameters: [{$ref: "#/components/parameters/ownCity"}]
      requestBody:
        required: true
        content:
          text/csv:
            schema: {type: string}
            example: |
              from,to,meters
              gate,well,330
              well,gate,330
              gate,mill,670
              mill,gate,670
              well,mill,340
              mill,well,340
      responses:
        "200": {description: "Its job: succeeded, or held if the matrix looks wrong", content: {application/json: {schema: {$ref: "#/components/schemas/Job"}}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/admin/cities/{city}/matrix-versions:
    get:
      operationId: listVersions
      tags: [Distances]
      security: [{password: []}, {token: []}]
      summary: List the stored matrices
      parameters: [{$ref: "#/components/parameters/ownCity"}]
      responses:
        "200": {description: The versions, content: {application/json: {schema: {$ref: "#/components/schemas/Versions"}}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/admin/cities/{city}/matrix-versions/{id}/losses:
    get:
      operationId: getVersionLosses
      tags: [Distances]
      security: [{password: []}, {token: []}]
      summary: Learn what tours would lose if this matrix were restored
      parameters: [{$ref: "#/components/parameters/ownCity"}, {$ref: "#/components/parameters/id"}]
      responses:
        "200": {description: Nothing is lost if the three lists are empty., content: {application/json: {schema: {$ref: "#/components/schemas/Losses"}}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/admin/cities/{city}/matrix-versions/{id}/restore:
    post:
      operationId: restoreVersion
      tags: [Distances]
      security: [{password: []}, {token: []}]
      summary: Go back to an earlier matrix
      description: It takes effect at once, even if tours then stop. Ask for the version's losses first.
      parameters: [{$ref: "#/components/parameters/ownCity"}, {$ref: "#/components/parameters/id"}]
      responses:
        "200": {description: The versions, content: {application/json: {schema: {$ref: "#/components/schemas/Versions"}}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/admin/backup:
    get:
      operationId: downloadBackup
      tags: [Backup]
      security: [{password: []}, {token: []}]
      summary: Download a backup of everything
      responses:
        "200": {description: It holds password hashes and remote keys., content: {application/zip: {schema: {type: string, format: binary}}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/admin/restore:
    post:
      operationId: restoreBackup
      tags: [Backup]
      security: [{password: []}, {token: []}]
      summary: Replace everything with a backup, accounts included
      requestBody:
        required: true
        content:
          application/zip: {schema: {type: string, format: binary}}
      responses:
        "204": {description: Restored}
        default: {$ref: "#/components/responses/Problem"}
components:
  securitySchemes:
    password: {type: http, scheme: basic}
    token: {type: http, scheme: bearer, description: Made at /admin/profile}
  parameters:
    city: {name: city, in: path, required: true, schema: {type: string}, example: vienna}
    ownCity: {name: city, in: path, required: true, schema: {type: string}, example: sampletown}
    riddle: {name: riddle, in: path, required: true, description: "From a tour, percent-encoded", schema: {type: string}, example: stephansdom-1}
    place: {name: place, in: path, required: true, description: "The place's id, percent-encoded", schema: {type: string}, example: tower}
    ifMatch: {name: If-Match, in: header, description: The ETag that the place must still have, schema: {type: string}}
    id: {name: id, in: path, required: true, schema: {type: integer, format: int64}, example: 1}
    acceptLanguage: {name: Accept-Language, in: header, description: Counts after `language` and before the city's own, schema: {type: string}}
  responses:
    Unchanged: {description: The ETag in If-None-Match still holds.}
    StoredPlace:
      description: The place as it is stored. It can be sent back as it is.
      headers:
        ETag: {description: For If-Match, schema: {type: string}}
      content: {application/json: {schema: {$ref: "#/components/schemas/Place"}}}
    Outdated:
      description: If-Match or If-None-Match does not hold, and nothing was changed.
      content: {application/problem+json: {schema: {$ref: "#/components/schemas/Problem"}}}
    Problem:
      description: >-
        400 for a bad field or value, 401 without a login, 403 without the role, 404 for an unknown city or id,
        406 for an unknown format, 413 past a size limit, 429 past the rate or login limit,
        503 while the server is busy, stopping or without its database, 507 with a full disk.
      headers:
        Retry-After: {description: "With 429 or 503, the seconds to wait", schema: {type: integer}}
      content: {application/problem+json: {schema: {$ref: "#/components/schemas/Problem"}}}
  schemas:
    Problem:
      type: object
      description: RFC 9457
      required: [title, status, detail]
      properties:
        title: {type: string}
        status: {type: integer}
        detail: {type: string, description: The cause and the cure}
        field: {type: string, description: What to change}
        leastDurationMinutes: {type: integer, description: "With 422, a duration that would do"}
      example: {title: Bad Request, status: 400, detail: durationMinutes is missing; it is required., field: durationMinutes}
    Position:
      type: object
      required: [lat, lon]
      properties:
        lat: {type: number, minimum: -90, maximum: 90}
        lon: {type: number, minimum: -180, maximum: 180}
      example: {lat: 48.2085, lon: 16.3721}
    Language: {type: string, pattern: "^[a-z]{2,3}$", description: An ISO 639 code, example: en}
    Difficulty: {type: string, enum: [easy, medium, hard]}
    Prominence: {type: string, enum: [main, standard, hidden]}
    Attribute: {type: string, enum: [indoor, outdoor, uncrowded, sustainable]}
    Wish: {type: string, enum: [indoor, outdoor, uncrowded, sustainable, famous], description: "An attribute, or `famous` for POIs of prominence `main`"}
    RiddleKind: {type: string, enum: [choice, text, number, check-in]}
    Strategy: {type: string, enum: [balanced, beam, exact], description: balanced if left out}
    Profile: {type: string, enum: [walk, step-free, quiet], description: walk if left out}
    DistanceSource: {type: string, enum: [streets, remote, file, estimate]}
    Speed: {type: number, minimum: 0.3, maximum: 3, example: 1.3}
    LegMeters: {type: number, minimum: 50, maximum: 5000, description: The wished walk between stops, example: 350}
    VisitMinutes:
      type: object
      properties:
        easy: {type: number, minimum: 1, maximum: 120}
        medium: {type: number, minimum: 1, maximum: 120}
        hard: {type: number, minimum: 1, maximum: 120}
      example: {easy: 5, medium: 10, hard: 15}
    City:
      type: object
      required: [id, name, timeZone, languages, categories, poiCount, profiles, distanceSource, walkingSpeedMps, visitMinutes, legMeters]
      properties:
        id: {type: string, example: vienna}
        name: {type: string, example: Vienna}
        notice: {type: string, description: To be shown to walkers}
        bounds:
          type: object
          required: [south, west, north, east]
          properties: {south: {type: number}, west: {type: number}, north: {type: number}, east: {type: number}}
        timeZone: {type: string, example: Europe/Vienna}
        languages: {type: array, items: {$ref: "#/components/schemas/Language"}, description: Texts fall back to the first}
        categories:
          type: array
          items:
            type: object
            required: [id, labels, colour, count]
            properties:
              id: {type: string}
              labels: {type: object, additionalProperties: {type: string}, description: By language}
              colour: {type: string}
              count: {type: integer, description: Published riddles}
            example: {id: art, labels: {en: Art, de: Kunst}, colour: "#be185d", count: 12}
        poiCount: {type: integer}
        profiles: {type: array, items: {$ref: "#/components/schemas/Profile"}}
        distanceSource: {$ref: "#/components/schemas/DistanceSource"}
        walkingSpeedMps: {$ref: "#/components/schemas/Speed"}
        visitMinutes: {$ref: "#/components/schemas/VisitMinutes"}
        legMeters: {$ref: "#/components/schemas/LegMeters"}
        countOutcomes: {type: boolean, description: Whether the city wants to be told of solved and given-up riddles}
        example:
          type: object
          description: A tour request to open with
          required: [start, end, durationMinutes]
          properties: {start: {$ref: "#/components/schemas/Position"}, end: {$ref: "#/components/schemas/Position"}, durationMinutes: {type: integer, example: 90}}
    Streets:
      type: object
      required: [polylines, places, attribution]
      properties:
        polylines: {type: array, items: {type: string}, description: Encoded at precision 5. Empty until the city has streets.}
        places: {type: array, items: {$ref: "#/components/schemas/Position"}}
        attribution: {type: string}
    CityMapRequest:
      type: object
      properties:
        near: {type: array, nullable: true, maxItems: 100, items: {$ref: "#/components/schemas/Position"}, description: Points along a tour. The middle of the city if left out.}
    CityMap:
      type: object
      required: [shapes, places, attribution]
      properties:
        shapes: {type: array, items: {$ref: "#/components/schemas/MapShape"}}
        places: {type: array, items: {$ref: "#/components/schemas/Position"}, description: Only while the city has no streets}
        completeMeters: {type: integer, description: Nothing is missing this far from the points. Left out if the map is the whole city.}
        attribution: {type: string}
    MapShape:
      type: object
      required: [kind, lines]
      properties:
        kind:
          type: string
          description: >-
            Areas, whose lines are rings to fill by the even-odd rule: `water`, `park`, `square`, `building`.
            Lines: `river`, `shore`, `wall`, `railway`, `tunnel`, `pavement`, `path`, `stairs`, `pedestrian-street`, `street`, `main-road`.
            One point: `station`. Skip a kind that you do not know.
        name: {type: string}
        lines: {type: array, items: {type: string}, description: Polylines encoded at precision 6}
    Undone:
      type: object
      required: [reverted, left]
      properties:
        reverted: {type: integer, description: Places that are as before the import}
        left: {type: integer, description: "Places that have changed since, and so were left alone"}
    MapTiles:
      type: object
      required: [attribution]
      properties:
        tiles: {type: string, description: A URL template. Left out if no third party is to be asked.}
        attribution: {type: string}
      example: {tiles: "https://tile.openstreetmap.org/{z}/{x}/{y}.png", attribution: © OpenStreetMap contributors}
    TourRequest:
      type: object
      description: Without an end, it is a round trip. An empty filter allows all. The pace is the city's unless given.
      required: [start, durationMinutes]
      properties:
        start: {$ref: "#/components/schemas/Position"}
        end: {$ref: "#/components/schemas/Position"}
        durationMinutes: {type: number, minimum: 1, maximum: 480}
        categories: {type: array, nullable: true, maxItems: 500, items: {type: string}}
        difficulties: {type: array, nullable: true, items: {$ref: "#/components/schemas/Difficulty"}}
        prominences: {type: array, nullable: true, items: {$ref: "#/components/schemas/Prominence"}}
        match: {type: string, enum: [all, any], description: "Whether a riddle must meet all three filters, as it must if this is left out, or any one"}
        strategy: {$ref: "#/components/schemas/Strategy"}
        seed: {type: integer, format: int64, description: "The same data, request and seed give the same tour. Fresh if left out."}
        beamWidth: {type: integer, minimum: 1, maximum: 50, description: For beam. 5 if left out.}
        nodeLimit: {type: integer, minimum: 1, maximum: 5000000, description: For exact. 2000000 if left out.}
        startTime: {type: string, description: "Turns opening hours on. 2027-05-01T10:00 is on the city's clock, and an offset may follow."}
        prefer: {type: array, nullable: true, items: {$ref: "#/components/schemas/Wish"}}
        variety: {type: number, minimum: 0, maximum: 1, description: "For balanced: how much the tours of two seeds differ. 0 asks for the best tour alone. 0.5 if left out."}
        include: {type: array, nullable: true, maxItems: 10, items: {type: string}, description: POI ids that must be stops}
        exclude: {type: array, nullable: true, maxItems: 500, items: {type: string}, description: POI ids that must not be}
        visited: {type: array, nullable: true, maxItems: 500, items: {type: string}, description: Riddle ids already done}
        remaining: {type: array, nullable: true, maxItems: 100, items: {type: string}, description: "Riddle ids of the rest of the plan, of which as many as fit are kept in their order. One that is closed or gone gets a stand-in."}
        offline: {type: boolean, description: "Whether each riddle brings its `hints`, `answers` and `explanation`. False if left out, and the tour then holds no answer."}
        alternatives: {type: integer, minimum: 0, maximum: 3, description: 0 if left out}
        profile: {$ref: "#/components/schemas/Profile"}
        language: {$ref: "#/components/schemas/Language"}
        directions: {type: boolean, description: Whether legs have steps. False if left out.}
        geometry: {type: boolean, description: Whether legs have polylines. True if left out.}
        walkingSpeedMps: {$ref: "#/components/schemas/Speed"}
        visitMinutes: {$ref: "#/components/schemas/VisitMinutes"}
        legMeters: {$ref: "#/components/schemas/LegMeters"}
    Tour:
      type: object
      required: [city, strategy, seed, distanceSource, directWalk, stops, legs, summary, warnings]
      properties:
        city: {type: string, example: vienna}
        strategy: {$ref: "#/components/schemas/Strategy"}
        seed: {type: integer, format: int64}
        distanceSource: {$ref: "#/components/schemas/DistanceSource"}
        startTime: {type: string, format: date-time}
        summary: {$ref: "#/components/schemas/Summary"}
        warnings: {type: array, items: {$ref: "#/components/schemas/Warning"}}
        optimal: {type: boolean, description: Whether exact proved that no tour is better}
        directWalk: {type: boolean, description: True if a replanned tour has no time for a stop, example: false}
        stops: {type: array, items: {$ref: "#/components/schemas/Stop"}}
        legs:
          type: array
          description: One more than there are stops. Each leads to the stop of its index, and the last to the end.
          items:
            type: object
            required: [meters, minutes]
            properties:
              meters: {type: integer, example: 358}
              minutes: {type: number, example: 4.58}
              polyline: {type: string, description: Encoded at precision 5}
              steps:
                type: array
                description: With `directions`. They add up to the leg's meters, from a `depart` to an `arrive` of 0 m.
                items: {$ref: "#/components/schemas/Step"}
              mayBeClosed:
                type: array
                description: Gates and ways on this leg that close at times. With a startTime, only those whose times cannot be read.
                items: {$ref: "#/components/schemas/PossibleClosure"}
              passes:
                type: array
                description: The famous sights within 40 m of this leg that are no stops, in their order
                items: {$ref: "#/components/schemas/PassedSight"}
        changes: {$ref: "#/components/schemas/Changes"}
        alternatives: {type: array, items: {$ref: "#/components/schemas/Tour"}}
    FeaturedTour:
      type: object
      description: To plan it, send its request to the tours route, with a startTime. The answer's `changes` tell how it was mended.
      required: [id, name, request]
      properties:
        id: {type: string, description: It stays when the tour is renamed}
        name: {type: string}
        blurb: {type: string}
        stops: {type: array, description: Those of its fixed stops that are published. Left out if it fixes only wishes., items: {$ref: "#/components/schemas/FeaturedStop"}}
        request: {$ref: "#/components/schemas/TourRequest"}
      example: {id: old-town, name: Old town, stops: [{poiId: stephansdom, riddleId: stephansdom-1, name: St Stephen's Cathedral}],
        request: {start: {lat: 48.2085, lon: 16.3721}, end: {lat: 48.2085, lon: 16.3721}, durationMinutes: 20, profile: walk, remaining: [stephansdom-1]}}
    FeaturedStop:
      type: object
      required: [poiId, riddleId, name]
      properties: {poiId: {type: string}, riddleId: {type: string}, name: {type: string}}
    Step:
      type: object
      required: [turn, meters, pointIndex, text]
      properties:
        turn: {type: string, enum: [depart, straight, slight-left, left, sharp-left, slight-right, right, sharp-right, u-turn, arrive]}
        street: {type: string, description: Left out where the way has no name, example: Graben}
        meters: {type: integer, description: From here to the next step, example: 180}
        pointIndex: {type: integer, description: "The polyline's point at which the step begins, from 0", example: 4}
        text: {type: string, description: "In German if that is the first language wanted, else in English", example: Turn left onto Graben}
    ListedPlace:
      type: object
      required: [id, name, lat, lon, prominence, categories, attributes]
      properties:
        id: {type: string, example: stephansdom}
        name: {type: string}
        lat: {type: number, format: double}
        lon: {type: number, format: double}
        prominence: {$ref: "#/components/schemas/Prominence"}
        categories: {type: array, description: Those of its riddles, items: {type: string}}
        attributes: {type: array, items: {$ref: "#/components/schemas/Attribute"}}
        openingHours: {type: string, description: In OpenStreetMap's syntax}
    Search:
      type: object
      required: [text]
      properties:
        text: {type: string, maxLength: 100}
        language: {$ref: "#/components/schemas/Language"}
    SearchResults:
      type: object
      required: [results]
      properties:
        results:
          type: array
          description: The best first
          maxItems: 10
          items: {$ref: "#/components/schemas/SearchResult"}
    SearchResult:
      type: object
      required: [kind, name, lat, lon]
      properties:
        kind: {type: string, enum: [place, street, station]}
        name: {type: string}
        id: {type: string, description: Of a place}
        lat: {type: number, format: double}
        lon: {type: number, format: double}
    PassedSight:
      type: object
      required: [poiId, name, atMeters]
      properties:
        poiId: {type: string}
        name: {type: string}
        atMeters: {type: integer, description: How far along the leg it is}
    Changes:
      type: object
      description: In the answer to a replan, how its stops differ from `remaining`, by riddle id
      required: [dropped, added]
      properties:
        dropped: {type: array, items: {type: string}}
        added: {type: array, items: {type: string}}
    PossibleClosure:
      type: object
      required: [what, when, atMeters]
      properties:
        what: {type: string, description: "`gate` or `way`", example: gate}
        name: {type: string}
        when: {type: string, example: "open 06:00-20:00"}
        atMeters: {type: integer, description: How far along the leg it is}
    Stop:
      type: object
      required: [poiId, name, lat, lon, prominence, arrivalMinutes, waitMinutes, hours, visitMinutes, riddle]
      properties:
        poiId: {type: string}
        name: {type: string}
        description: {type: string}
        lat: {type: number}
        lon: {type: number}
        entrance: {$ref: "#/components/schemas/Position"}
        prominence: {$ref: "#/components/schemas/Prominence"}
        picture: {$ref: "#/components/schemas/Picture"}
        radiusMeters: {type: integer, description: "A walker this near to the place or its entrance has arrived. 40 unless an editor has changed it."}
        arrivalMinutes: {type: number, description: From the tour's start. Any wait follows it.}
        arrivalTime: {type: string, format: date-time}
        waitMinutes: {type: number}
        hours: {type: string, enum: [open, unknown, unchecked], description: Unchecked without a startTime}
        openingHours: {type: string, description: In OpenStreetMap's syntax}
        visitMinutes: {type: number}
        riddle: {$ref: "#/components/schemas/Riddle"}
      example: {poiId: stephansdom, name: St Stephen's Cathedral, lat: 48.20849, lon: 16.37313, prominence: main,
        arrivalMinutes: 4.58, waitMinutes: 0, hours: unchecked, visitMinutes: 5,
        riddle: {id: stephansdom-1, category: architecture, difficulty: easy, kind: choice, language: en, hintCount: 1,
          question: "Which animal is laid out in the coloured roof tiles?", choices: [Bear, Eagle, Horse, Lion]}}
    Picture:
      type: object
      required: [url, credit]
      properties:
        url: {type: string, description: "A whole address, also for a picture that this server holds"}
        credit: {type: string}
        alt: {type: string, description: "What it shows, for those who cannot see it"}
    Riddle:
      type: object
      required: [id, category, difficulty, kind, language, question, hintCount]
      properties:
        id: {type: string}
        category: {type: string}
        difficulty: {$ref: "#/components/schemas/Difficulty"}
        kind: {$ref: "#/components/schemas/RiddleKind"}
        language: {$ref: "#/components/schemas/Language"}
        question: {type: string}
        choices: {type: array, items: {type: string}}
        picture: {$ref: "#/components/schemas/Picture"}
        hintCount: {type: integer}
        hints: {type: array, items: {type: string}, description: Only with `offline`}
        answers: {type: array, items: {type: string}, description: "Only with `offline`. The accepted answers, those in the riddle's language first."}
        explanation: {type: string, description: "Only with `offline`, and if the riddle has one"}
        exact: {type: boolean, description: "Only with `offline`. True if the spelling is the point, and otherwise left out."}
    Summary:
      type: object
      description: The measures are defined in docs/planning.md. A lower penalty is a better tour.
      required: [walkingMeters, walkingMinutes, waitMinutes, visitMinutes, totalMinutes, legMeanMeters, legStdDevMeters, legVariance,
        legCv, coverage, timeUse, legError, rmsde, repeatRate, doubleBack, bunching, appeal, penalty]
      properties:
        walkingMeters: {type: integer}
        walkingMinutes: {type: number}
        waitMinutes: {type: number}
        visitMinutes: {type: number}
        totalMinutes: {type: number}
        legMeanMeters: {type: integer}
        legStdDevMeters: {type: integer}
        legVariance: {type: integer}
        legCv: {type: number}
        coverage: {type: number}
        timeUse: {type: number}
        legError: {type: number}
        rmsde: {type: number}
        repeatRate: {type: number}
        doubleBack: {type: number}
        bunching: {type: number}
        appeal: {type: number}
        penalty: {type: number}
    Warning:
      type: object
      required: [code, message]
      properties:
        code: {type: string, description: Apps may rely on it, example: estimated-distances}
        message: {type: string}
    TourFeatures:
      type: object
      required: [type, attribution, city, strategy, seed, distanceSource, summary, warnings, features]
      properties:
        type: {type: string, enum: [FeatureCollection]}
        attribution: {type: string}
        city: {type: string, example: vienna}
        strategy: {$ref: "#/components/schemas/Strategy"}
        seed: {type: integer, format: int64}
        distanceSource: {$ref: "#/components/schemas/DistanceSource"}
        startTime: {type: string, format: date-time}
        summary: {$ref: "#/components/schemas/Summary"}
        warnings: {type: array, items: {$ref: "#/components/schemas/Warning"}}
        features:
          type: array
          description: In walking order
          items:
            type: object
            required: [type, geometry, properties]
            properties:
              type: {type: string, enum: [Feature]}
              geometry:
                type: object
                required: [type, coordinates]
                properties:
                  type: {type: string, enum: [Point, LineString]}
                  coordinates: {type: array, minItems: 2, items: {}, example: [16.37313, 48.20849]}
              properties:
                type: object
                description: A stop or leg also has the fields that it has in a Tour, but for the polyline.
                required: [role]
                additionalProperties: true
                properties:
                  role: {type: string, enum: [start, leg, stop, end]}
                  number: {type: integer, minimum: 1}
    Hint:
      type: object
      required: [number, hintCount, hint]
      properties: {number: {type: integer}, hintCount: {type: integer}, hint: {type: string}}
      example: {number: 1, hintCount: 1, hint: Look up at the roof over the choir.}
    Answer:
      type: object
      description: Either an answer or giveUp
      properties:
        answer: {type: string, maxLength: 500}
        giveUp: {type: boolean}
        language: {$ref: "#/components/schemas/Language"}
    Verdict:
      type: object
      required: [correct]
      properties:
        correct: {type: boolean}
        close: {type: boolean, description: "True for a near miss, such as a typo, a plural or extra words, which is not correct. Otherwise left out."}
        answer: {type: string, description: Only after giving up}
        explanation: {type: string, description: "Only once correct, or after giving up"}
      example: {correct: true, explanation: The south side shows the imperial double eagle.}
    Report:
      type: object
      required: [reason]
      properties:
        reason: {type: string, enum: [closed, gone, unsafe, wrong-answer]}
    RiddleOutcome:
      type: object
      required: [outcome]
      properties:
        outcome: {type: string, enum: [solved, given-up]}
    HolidayList:
      type: object
      description: Model-written, nationwide only, and to be checked. It has no holiday that follows a lunar calendar.
      required: [country, name, timeZones, note, holidays]
      properties:
        country: {type: string, description: An ISO 3166 code}
        name: {type: string, description: In English}
        timeZones: {type: array, items: {type: string}, description: The country's IANA time zones}
        note: {type: string, description: What the list lacks}
        holidays: {type: array, items: {type: string}, description: As in a city's settings}
    CitySettings:
      type: object
      description: A new city needs a name and a timeZone. A setting that is left out stays as it is.
      properties:
        name: {type: string, maxLength: 200}
        timeZone: {type: string, description: An IANA name}
        languages: {type: array, nullable: true, minItems: 1, maxItems: 12, items: {$ref: "#/components/schemas/Language"}}
        holidays: {type: array, nullable: true, maxItems: 300, items: {type: string}, description: "Each a date or a rule, with or without a name: 2027-03-29, 12-25, Dec 25, Easter Monday: Easter + 1, Orthodox Easter - 2, fourth Thursday of November, Saturday on or after Jun 20, Jan 1 (if weekend also Monday), Apr 27 (if Sunday then Saturday). [] removes all."}
        notice: {type: string, maxLength: 1000}
        walkingSpeedMps: {$ref: "#/components/schemas/Speed"}
        visitMinutes: {$ref: "#/components/schemas/VisitMinutes"}
        legMeters: {$ref: "#/components/schemas/LegMeters"}
        countOutcomes: {type: boolean, description: Whether solved and given-up riddles are counted. Off for a new city. Turning it off deletes those counts.}
        categories:
          type: array
          nullable: true
          description: Those listed are created or changed, and the others stay.
          items: {$ref: "#/components/schemas/CategorySettings"}
    CategorySettings:
      type: object
      required: [id]
      properties:
        id: {type: string, maxLength: 64}
        labels: {type: object, additionalProperties: {type: string}, description: By language. An empty label removes it.}
        colour: {type: string, example: "#1d4ed8"}
    Place:
      type: object
      description: >-
        A field that is left out, at any depth, keeps its stored value. An empty text or list removes it.
        A new place needs a position and a name. Unless told otherwise, it is a draft with a check-in riddle.
      properties:
        id: {type: string, maxLength: 100, description: As in the address}
        position: {$ref: "#/components/schemas/Position"}
        entrance:
          type: object
          description: Where walks lead, if not to the position. {} removes it.
          properties: {lat: {type: number, minimum: -90, maximum: 90}, lon: {type: number, minimum: -180, maximum: 180}}
        prominence: {$ref: "#/components/schemas/Prominence"}
        radiusMeters: {type: integer, minimum: 5, maximum: 500, description: How near a walker must come to have arrived. 40 for a new place if left out.}
        published: {type: boolean}
        openingHours: {type: string, maxLength: 500, description: In OpenStreetMap's syntax}
        attributes: {type: array, nullable: true, items: {$ref: "#/components/schemas/Attribute"}}
        picture: {$ref: "#/components/schemas/PlacePicture"}
        checkedOn: {type: string, description: "The day on which an editor last checked it on site, as year-month-day"}
        texts: {type: object, description: By language, additionalProperties: {$ref: "#/components/schemas/PlaceText"}}
        riddles:
          type: array
          nullable: true
          maxItems: 20
          description: All of the place's riddles, in order. A stored one that the list lacks is deleted; its id alone keeps it.
          items: {$ref: "#/components/schemas/PlaceRiddle"}
    PlacePicture:
      type: object
      properties:
        url: {type: string, maxLength: 2000, description: "A web address, or the path that an upload gave"}
        credit: {type: string, maxLength: 500}
        alt: {type: object, description: "By language, what it shows", additionalProperties: {type: string, maxLength: 500}}
    PlaceText:
      type: object
      properties: {name: {type: string, maxLength: 300}, description: {type: string, maxLength: 10000}}
    PlaceRiddle:
      type: object
      description: A new riddle needs a category and a kind. It reaches tours when it and its place are published.
      required: [id]
      properties:
        id: {type: string, maxLength: 120, description: Unique in the city}
        category: {type: string, description: One of the city's. A city that has none offers sights.}
        difficulty: {$ref: "#/components/schemas/Difficulty"}
        kind: {$ref: "#/components/schemas/RiddleKind"}
        tolerance: {type: number, minimum: 0, description: How far a number may be off}
        exact: {type: boolean, description: Whether a text answer must be spelled as one of the accepted ones}
        published: {type: boolean, description: True for a new riddle if left out}
        picture: {$ref: "#/components/schemas/PlacePicture"}
        source: {type: string, maxLength: 1000, description: "The map facts that it was drafted from. While it is not published, it waits for review."}
        texts: {type: object, description: By language, additionalProperties: {$ref: "#/components/schemas/RiddleText"}}
    RiddleText:
      type: object
      properties:
        question: {type: string, maxLength: 2000}
        choices: {type: array, nullable: true, maxItems: 30, items: {type: string}}
        answers: {type: array, nullable: true, maxItems: 30, items: {type: string}, description: Any of them is accepted}
        hints: {type: array, nullable: true, maxItems: 30, items: {type: string}}
        explanation: {type: string, maxLength: 4000}
    ImportReport:
      type: object
      description: The counts are of places.
      required: [dryRun, created, updated, unchanged, rejected, createdCategories, problems]
      properties:
        dryRun: {type: boolean}
        importId: {type: integer, format: int64, description: Present when something was stored}
        created: {type: integer}
        updated: {type: integer}
        unchanged: {type: integer}
        rejected: {type: integer}
        createdCategories: {type: array, items: {type: string}}
        problems:
          type: array
          items:
            type: object
            required: [severity, message]
            properties:
              row: {type: integer, description: As a spreadsheet numbers it}
              severity: {type: string, enum: [error, warning], description: A row with an error is left out}
              field: {type: string}
              message: {type: string}
      example: {dryRun: false, created: 3, updated: 0, unchanged: 0, rejected: 0, createdCategories: [history], problems: []}
    StreetFile:
      type: object
      required: [id, format, sizeBytes, uploadedBy, uploadedAt]
      properties:
        id: {type: integer, format: int64}
        format: {type: string, enum: [pbf, xml]}
        sizeBytes: {type: integer, format: int64}
        uploadedBy: {type: string}
        uploadedAt: {type: string, format: date-time}
      example: {id: 4, format: pbf, sizeBytes: 5200000, uploadedBy: admin, uploadedAt: "2027-05-01T08:00:00Z"}
    DistanceSettings:
      type: object
      properties:
        source: {type: string, enum: [streets, remote]}
        profiles: {type: array, nullable: true, items: {$ref: "#/components/schemas/Profile"}}
        streetsUrl: {type: string, description: An OpenStreetMap file to download}
        everyHours: {type: integer, minimum: 0, maximum: 8784, description: Between scheduled rebuilds. 0 is never.}
        remoteUrl: {type: string, description: A GraphHopper server}
        remoteKey: {type: string, writeOnly: true, description: Dropped when remoteUrl changes}
        hasRemoteKey: {type: boolean, readOnly: true}
        hosted: {type: boolean, description: Whether the server has the hosted matrix API}
        blockSize: {type: integer, minimum: 2, maximum: 1000}
        creditsPerMinute: {type: integer, minimum: 0, maximum: 1000000, description: The most that a job spends at the hosted service. 0 is no limit.}
        sendPositions: {type: boolean, description: Whether walkers' starts and ends may go to that server}
    Job:
      type: object
      required: [id, city, state, kind, requestedBy, requestedAt, findings]
      properties:
        id: {type: integer, format: int64}
        city: {type: string}
        state: {type: string, enum: [queued, running, succeeded, failed, cancelled, held]}
        kind: {type: string, enum: [automatic, update, full, download, overpass, file]}
        requestedBy: {type: string}
        requestedAt: {type: string, format: date-time}
        startedAt: {type: string, format: date-time}
        finishedAt: {type: string, format: date-time}
        stage: {type: object, required: [phase], properties: {phase: {type: string}, percent: {type: integer}, secondsLeft: {type: integer}}}
        message: {type: string, description: "What it measured, or why it failed or is held"}
        versionId: {type: integer, format: int64}
        findings:
          type: array
          items:
            type: object
            required: [poiId, name, trouble, profile]
            properties:
              poiId: {type: string}
              name: {type: string}
              trouble: {type: string, enum: [far-from-path, cut-off, odd-detour]}
              beyondStreets: {type: boolean, description: "True if the POI lies where the streets end: fetch them again"}
              profile: {$ref: "#/components/schemas/Profile"}
      example: {id: 1, city: sampletown, state: queued, kind: full, requestedBy: admin, requestedAt: "2027-05-01T08:00:00Z", findings: []}
    Costs:
      type: object
      required: [update, full]
      properties:
        update: {$ref: "#/components/schemas/Cost"}
        full: {$ref: "#/components/schemas/Cost"}
    Cost:
      type: object
      required: [credits, calls, minutes]
      properties:
        credits: {type: integer, format: int64}
        calls: {type: integer, format: int64}
        minutes: {type: integer, format: int64, description: Spent waiting to keep to creditsPerMinute}
      example: {credits: 4000, calls: 16, minutes: 15}
    ClosureShape: {type: string, enum: [way, area], description: "Whether the points run along a way, or are an area's corners"}
    NewClosure:
      type: object
      required: [reason, shape, points, until]
      properties:
        reason: {type: string, maxLength: 200, description: Walkers see it}
        shape: {$ref: "#/components/schemas/ClosureShape"}
        points: {type: array, nullable: true, minItems: 2, maxItems: 200, items: {$ref: "#/components/schemas/Position"}}
        from: {type: string, description: "An ISO date and time, on the city's clock unless it has an offset. Now, if left out."}
        until: {type: string, description: Written as from is}
    Closure:
      type: object
      required: [id, reason, shape, points, from, until, heeded, cutOff]
      properties:
        id: {type: integer, format: int64}
        reason: {type: string}
        shape: {$ref: "#/components/schemas/ClosureShape"}
        points: {type: array, items: {$ref: "#/components/schemas/Position"}}
        from: {type: string, format: date-time}
        until: {type: string, format: date-time}
        heeded: {type: boolean, description: False while the city's distances do not come from its own streets}
        cutOff: {type: array, items: {type: string}, description: The ids of the POIs that it parts from most others}
    Losses:
      type: object
      required: [poisInTours, unmeasured, measuredAgain, unreachable, profiles]
      properties:
        poisInTours: {type: integer, description: How many POIs tours can visit now}
        unmeasured: {type: array, items: {type: string}, description: "The ids of those that the version lacks, or has at another position"}
        measuredAgain: {type: boolean, description: Whether an automatic job would then measure the unmeasured ones}
        unreachable: {type: array, items: {type: string}, description: The ids of those that the report of the version's job calls cut off or far from a path}
        profiles: {type: array, items: {$ref: "#/components/schemas/Profile"}, description: Those that walkers could no longer ask for}
      example: {poisInTours: 3, unmeasured: [mill], measuredAgain: true, unreachable: [], profiles: [quiet]}
    Versions:
      type: array
      items:
        type: object
        required: [id, state, source, profiles, poiCount, madeAt]
        properties:
          id: {type: integer, format: int64}
          state: {type: string, enum: [active, earlier, held]}
          source: {$ref: "#/components/schemas/DistanceSource"}
          profiles: {type: array, items: {$ref: "#/components/schemas/Profile"}}
          poiCount: {type: integer}
          madeAt: {type: string, format: date-time}
      example: [{id: 1, state: active, source: streets, profiles: [walk], poiCount: 3, madeAt: "2027-05-01T08:00:05Z"}]
