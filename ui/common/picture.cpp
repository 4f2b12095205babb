#include "ui/common/picture.h"

#include <QBuffer>
#include <QPdfWriter>
#include <QRegularExpression>
#include <QSvgGenerator>

namespace thermocline::ui {
namespace {

constexpr int kPictureDotsPerInch = 96;

void writeSvg(const Picture& picture, QIODevice& file) {
    QSvgGenerator svg;
    svg.setOutputDevice(&file);
    svg.setResolution(kPictureDotsPerInch);
    svg.setSize(picture.size);
    svg.setViewBox(QRect({}, picture.size));
    svg.setTitle("Thermocline plot");
    svg.setDescription({});
    picture.paint(svg);
}

/// Qt escapes the markup in a text, but lets through characters that XML 1.0 has no way to hold.
std::string validXml(const QByteArray& svg) {
    static const QRegularExpression kNotInXml(R"([\x00-\x08\x0B\x0C\x0E-\x1F\x{FFFE}\x{FFFF}])");
    return QString::fromUtf8(svg).replace(kNotInXml, QChar(QChar::ReplacementCharacter)).toStdString();
}

void writePdf(const Picture& picture, QIODevice& file) {
    QPdfWriter pdf(&file);
    pdf.setCreator("Thermocline");
    pdf.setResolution(kPictureDotsPerInch);
    pdf.setPageSize(QPageSize(QSizeF(picture.size) / kPictureDotsPerInch, QPageSize::Inch, {}, QPageSize::ExactMatch));
    pdf.setPageMargins({});
    picture.paint(pdf);
}

} // namespace

QImage imageOf(const Picture& picture) {
    QImage image(picture.size * 2, QImage::Format_RGB32);
    image.setDevicePixelRatio(2);
    image.fill(Qt::white);
    picture.paint(image);
    return image;
}

std::string encodePicture(const Picture& picture, ImageFormat format) {
    QBuffer file;
    file.open(QIODevice::WriteOnly);
    switch (format) {
    case ImageFormat::Png:
        imageOf(picture).save(&file, "PNG");
        break;
    case ImageFormat::Svg:
        writeSvg(picture, file);
        return validXml(file.data());
    case ImageFormat::Pdf:
        writePdf(picture, file);
        break;
    }
    return file.data().toStdString();
}

} // namespace thermocline::ui
