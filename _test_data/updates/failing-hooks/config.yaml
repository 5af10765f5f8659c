conversion-functions: [{ source: ./hooks.ts }]
options:
  - { from: RoomEdit, to: Room, update: true, after: checkRoom, name: editRoom, destination: out.ts }
  - { from: RoomEdit, to: Room, update: true, after: checkRoomLater, name: editLater, destination: later.ts }
  - { from: RoomEdit, to: Room, update: true, after: judgeRoom, errors: result, name: tryEdit, destination: result.ts }
  - { from: Page, to: PageView, cycles: preserve, after: shout, name: viewPage, destination: out.ts }
