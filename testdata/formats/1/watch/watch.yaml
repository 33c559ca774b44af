platforms: [{id: simulated, instruments: [{id: ctd, type: ctd, source: {watch: ctd.log}}]}]
