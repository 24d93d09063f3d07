// Without validatorUrl: null, Swagger UI may send the document's address to swagger.io.
SwaggerUIBundle({ url: '../api/v1/openapi.json', dom_id: '#api', validatorUrl: null, deepLinking: true, tryItOutEnabled: true });
