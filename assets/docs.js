window.SwaggerUIBundle({
  url: '/openapi.json',
  dom_id: '#swagger-ui',
  deepLinking: true,
  docExpansion: 'none',
  tagsSorter: 'alpha',
  defaultModelsExpandDepth: 0,
  filter: true,
  validatorUrl: null,
});
