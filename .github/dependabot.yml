version: 2
updates:
  - package-ecosystem: npm
    directory: /
    schedule:
      interval: weekly
    # A hijacked release is usually withdrawn within days.
    cooldown:
      default-days: 7
    groups:
      nestjs:
        patterns: ['@nestjs/*']
      mikro-orm:
        patterns: ['@mikro-orm/*', kysely]
      small-updates:
        update-types: [minor, patch]
    ignore:
      # A new major PostgreSQL cannot open the data of the one before.
      - dependency-name: '@embedded-postgres/*'
        update-types: ['version-update:semver-major']

  - package-ecosystem: github-actions
    directories: [/, /.github/actions/set-up]
    schedule:
      interval: weekly

  - package-ecosystem: docker
    directory: /docker
    schedule:
      interval: weekly

  - package-ecosystem: docker-compose
    directory: /docker
    schedule:
      interval: weekly
    ignore:
      - dependency-name: postgres
        update-types: ['version-update:semver-major']
