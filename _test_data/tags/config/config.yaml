options:
  - from:
      name: Row
      fields:
        user_no: id
        secret: "-"
        pets.pet_name: name
    to:
      name: User
      fields:
        pageSize: default=20
    ignore-fields: [audit]
    recursive: true
    destination: out.ts
