openapi: 3.1.0
info: { title: Pets, version: "1" }
paths:
  /pets/{id}:
    get:
      parameters: [{ name: id, in: path, required: true, schema: { type: integer } }]
      responses:
        "200":
          description: One pet
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Pet" }
components:
  schemas:
    pet-owner:
      type: object
      required: [display-name]
      properties:
        display-name: { type: string }
      additionalProperties: true
    Dog:
      type: object
      required: [species, bark_volume]
      properties: { species: { const: dog }, bark_volume: { type: number } }
    Cat:
      type: object
      required: [species, lives]
      properties: { species: { const: cat }, lives: { type: integer } }
    Pet:
      type: object
      required: [id, born_at, status, owner, animal, "@odata.etag", scores, extras]
      properties:
        id: { type: integer, format: int64, readOnly: true }
        born_at: { type: string, format: date-time }
        status: { type: string, enum: [for_sale, sold] }
        nickname: { type: [string, "null"] }
        "@odata.etag": { type: string }
        owner: { $ref: "#/components/schemas/pet-owner" }
        animal:
          oneOf: [{ $ref: "#/components/schemas/Dog" }, { $ref: "#/components/schemas/Cat" }]
        scores: { type: object, additionalProperties: { type: string } }
        extras: { type: object }
