import type { Sample } from '#test/sample';

export const samples: Sample[] = [
  [
    'application/x-apple-systemprofiler+xml',
    '<plist version="1.0"><array><dict><key>_SPCommandLineArguments</key></dict></array></plist>',
  ],
  ['application/x-plist', '<plist version="1.0"><dict/></plist>'],
  ['text/x-maven+xml', '<project xmlns="http://maven.apache.org/POM/4.0.0"/>'],
  ['text/x-ant+xml', '<project name="a" default="build"><target name="build"/></project>'],
  ['application/x-msbuild+xml', '<Project Sdk="Microsoft.NET.Sdk"/>'],
  ['application/xaml+xml', '<Window xmlns="http://schemas.microsoft.com/winfx/2006/xaml/presentation"/>'],
  ['application/x-nuspec+xml', '<package xmlns="http://schemas.microsoft.com/packaging/2013/05/nuspec.xsd"/>'],
  ['application/x-wix+xml', '<Wix xmlns="http://wixtoolset.org/schemas/v4/wxs"/>'],
  ['application/appinstaller', '<AppInstaller xmlns="http://schemas.microsoft.com/appx/appinstaller/2018"/>'],
  [
    'application/x-ms-application',
    '<assembly xmlns="urn:schemas-microsoft-com:asm.v1"><deployment install="true"/></assembly>',
  ],
  ['application/x-java-jnlp-file', '<jnlp spec="1.0+"/>'],
  ['application/x-designer', '<ui version="4.0"><class>Form</class></ui>'],
  ['application/x-qt-resource+xml', '<!DOCTYPE RCC><RCC version="1.0"/>'],
  ['application/x-gtk-builder', '<interface><object class="GtkWindow"/></interface>'],
  ['application/x-glade', '<glade-interface/>'],
  [
    'application/x-freedesktop-appstream-component',
    '<component><id>org.example.A</id><metadata_license>MIT</metadata_license></component>',
  ],
  ['application/x-freedesktop-appstream-releases', '<releases><release version="1.0" date="2020-01-01"/></releases>'],
  ['application/x-nautilus-link', '<nautilus_object nautilus_link="Generic Link"/>'],
  ['text/x-xmi', '<xmi:XMI xmlns:xmi="http://www.omg.org/spec/XMI/20131001"/>'],
  ['application/vnd.cyclonedx+xml', '<bom xmlns="http://cyclonedx.org/schema/bom/1.5"/>'],
  ['application/swid+xml', '<SoftwareIdentity name="a" tagId="b"/>'],
];
