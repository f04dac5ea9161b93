Creator "a test"
graph [
  Network "Islands"
  Note "Brackets ] and # in text, over
two lines"
  node [ id 0 label "Suva &amp; Nadi" Longitude 178.4 Latitude -18.1 ]
  node [ id 1 label "Apia" Longitude -171.8 Latitude -13.8 ]
  node [ id 2 label "None" hyperedge 1 ]
  node [ id 3 label "None" ]
  edge [ source 0 target 1 id "e0" LinkLabel "10 GB/s" LinkSpeedRaw 10000000000.0 ]
  edge [ source 1 target 0 id "e0" LinkLabel "OC12/STM4" ]
  edge [ source 1 target 1 ]
  edge [ source 1 target 2 LinkLabel "Cable 2008" ]
]
