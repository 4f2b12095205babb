#pragma once

#include <memory>

namespace thermocline {

#ifdef __MINGW32__
/// Holds a share of `object` until the calling thread ends.
void keepUntilThreadEnds(std::shared_ptr<void> object);
#endif

/// This thread's own object, which `make` gives on first use. Each lambda has its own.
/// Use this for a thread_local that has a destructor: MinGW's GCC may free its storage before it runs that.
template <class Make>
auto& perThread(Make make) {
    using Object = decltype(make());
#ifdef __MINGW32__
    thread_local Object* object = nullptr;
    if (object == nullptr) {
        const std::shared_ptr<Object> made(new Object(make()));
        keepUntilThreadEnds(made);
        object = made.get();
    }
    return *object;
#else
    thread_local Object object = make();
    return object;
#endif
}

} // namespace thermocline
