import type { Sample } from '#test/sample';

export const samples: Sample[] = [
  ['application/vnd.google-earth.kml+xml', '<kml xmlns="http://www.opengis.net/kml/2.2"/>'],
  ['application/gpx+xml', '<gpx version="1.1" xmlns="http://www.topografix.com/GPX/1/1"/>'],
  ['application/gml+xml', '<gml:Point xmlns:gml="http://www.opengis.net/gml/3.2"/>'],
  ['application/vnd.garmin.tcx+xml', '<TrainingCenterDatabase/>'],
  ['application/vnd.openstreetmap.data+xml', '<osm version="0.6"/>'],
  ['application/vnd.ogc.sld+xml', '<StyledLayerDescriptor version="1.0.0"/>'],
  ['application/vnd.ogc.wms_xml', '<WMS_Capabilities version="1.3.0"/>'],
  ['application/x-qgis', '<qgis projectname="" version="3.34.0"/>'],
  ['text/iso19139+xml', '<gmd:MD_Metadata xmlns:gmd="http://www.isotc211.org/2005/gmd"/>'],
  ['application/dif+xml', '<DIF xmlns="http://gcmd.gsfc.nasa.gov/Aboutus/xml/dif/"/>'],
  ['application/x-votable+xml', '<VOTABLE version="1.4"/>'],
  ['application/sbml+xml', '<sbml level="3" version="2"/>'],
  ['application/cellml+xml', '<model xmlns="http://www.cellml.org/cellml/2.0#"/>'],
  ['chemical/x-cml', '<molecule xmlns="http://www.xml-cml.org/schema"/>'],
  ['application/vnd.chemdraw+xml', '<CDXML><page/></CDXML>'],
  ['application/x-mzml+xml', '<mzML xmlns="http://psi.hupo.org/ms/mzml"/>'],
  ['application/graphml+xml', '<graphml xmlns="http://graphml.graphdrawing.org/xmlns"/>'],
  ['application/gexf+xml', '<gexf version="1.3"/>'],
  ['application/automationml-aml+xml', '<CAEXFile SchemaVersion="3.0"/>'],
];
