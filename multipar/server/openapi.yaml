openapi: 3.1.0
info:
  title: multipar
  version: "1"
  description: Parses commands of one domain. Nothing is carried out.
paths:
  /parse:
    post:
      operationId: parse
      summary: Parse one sentence.
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/Request"}
      responses:
        "200":
          description: The answer of `multipar parse --json`. Act on it only if its status is ok.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Answer"}
        "400": {$ref: "#/components/responses/Error"}
        "413": {$ref: "#/components/responses/Error"}
        "500": {$ref: "#/components/responses/Error"}
  /verify:
    post:
      operationId: verify
      summary: Say whether a sentence asks for just this call.
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/Call"}
      responses:
        "200":
          description: The answer of `multipar verify --json`. A bad call is rejected, with a reason.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Answer"}
        "400": {$ref: "#/components/responses/Error"}
        "413": {$ref: "#/components/responses/Error"}
        "500": {$ref: "#/components/responses/Error"}
  /health:
    get:
      operationId: health
      summary: Say which domain is served.
      responses:
        "200":
          description: The server answers.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Health"}
        "400": {$ref: "#/components/responses/Error"}
components:
  responses:
    Error:
      description: A bad request, a body that is too long, or a fault in the domain's own code.
      content:
        application/json:
          schema:
            type: object
            required: [error]
            properties:
              error: {type: string}
  schemas:
    Request:
      type: object
      required: [text]
      properties:
        text:
          type: [string, array]
          description: A sentence, or a speech recogniser's n-best list.
        context:
          type: [object, "null"]
          description: What the application knows, such as `now` or `area`.
    Call:
      type: object
      required: [text, name]
      properties:
        text: {type: string}
        name: {type: string, description: The name of a tool.}
        arguments: {type: [object, string, "null"], description: "An object, or its JSON text."}
        context: {type: [object, "null"]}
    Answer:
      type: object
      required: [text, status, level, ms, parses]
      properties:
        text: {type: string}
        status: {enum: [ok, ambiguous, unsure, incomplete, rejected, gave_up, error]}
        level: {type: [number, "null"], description: The sum of the repairs' increments.}
        ms: {type: number}
        question: {type: string, description: "For ambiguous, unsure and incomplete."}
        reason: {type: string, description: "For rejected, gave_up and error."}
        parses:
          type: array
          items: {$ref: "#/components/schemas/Parse"}
    Command:
      type: object
      properties:
        frame: {type: string}
        cases: {type: object}
        spans: {type: object, description: "Shaped like cases, with [start, end] for each value."}
    Parse:
      allOf:
        - $ref: "#/components/schemas/Command"
      required: [corrected, repairs]
      properties:
        corrected: {type: string}
        repairs:
          type: array
          items: {$ref: "#/components/schemas/Repair"}
        then:
          type: array
          description: The later commands of a compound.
          items: {$ref: "#/components/schemas/Command"}
    Repair:
      type: object
      required: [kind, start, end]
      properties:
        kind: {type: string}
        start: {type: integer, description: "An offset into the text, in Unicode code points."}
        end: {type: integer}
        as: {type: string}
        category: {type: [string, "null"]}
        moved_to: {type: integer}
        increment: {type: number}
    Health:
      type: object
      required: [status, domain, version, mistakes]
      properties:
        status: {const: ok}
        domain: {type: string}
        version: {type: integer, description: How often the domain has been loaded again.}
        mistakes:
          type: array
          description: Why the domain's files do not load now. The last good domain is served.
          items: {type: string}
