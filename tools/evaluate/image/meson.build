image_libraries = []
foreach name : ['libpng', 'libjpeg', 'libtiff-4', 'libexif']
  image_libraries += dependency(name, required: feature['images'], include_type: 'system')
endforeach
# Few systems give Netpbm a pkg-config file.
image_libraries += cc.find_library('netpbm', has_headers: 'netpbm/pam.h', required: feature['images'])

build_images = true
foreach library : image_libraries
  build_images = build_images and library.found()
endforeach
if not build_images
  subdir_done()
endif

tool_deps += image_libraries
tool_sources += files(
  'bmp.c',
  'image.c',
  'jpeg.c',
  'lettering.c',
  'normalise.c',
  'png.c',
  'pnm.c',
  'quality.c',
  'sheet.c',
  'tiff.c',
)
