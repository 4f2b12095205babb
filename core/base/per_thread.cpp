#include "core/base/per_thread.h"

#ifdef __MINGW32__
#include <new>
#include <vector>

#include <windows.h>

namespace thermocline {

// Windows calls back for each thread's value of a fibre-local slot when the thread ends.
void keepUntilThreadEnds(std::shared_ptr<void> object) {
    using Kept = std::vector<std::shared_ptr<void>>;
    static const struct KeptSlot {
        DWORD index = FlsAlloc([](void* kept) { delete static_cast<Kept*>(kept); });
        ~KeptSlot() { FlsFree(index); } // or it would call into a library that has been unloaded
    } slot;
    if (FlsGetValue(slot.index) == nullptr) {
        auto kept = std::make_unique<Kept>();
        if (FlsSetValue(slot.index, kept.get()) == 0)
            throw std::bad_alloc();
        kept.release();
    }
    static_cast<Kept*>(FlsGetValue(slot.index))->push_back(std::move(object));
}

} // namespace thermocline
#endif
