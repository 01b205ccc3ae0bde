#pragma once

namespace qcn {

// Sanitizers map terabytes that they never touch, so no limit can be set under them.
#if defined(__SANITIZE_ADDRESS__) || defined(__SANITIZE_THREAD__)
constexpr bool is_sanitized = true;
#elif defined(__has_feature)
constexpr bool is_sanitized = __has_feature(address_sanitizer) || __has_feature(thread_sanitizer);
#else
constexpr bool is_sanitized = false;
#endif

// Linux grants memory that it does not have, and later kills the process with no word. From this call on,
// asking for more than the machine or the container has throws std::bad_alloc instead.
void refuse_memory_beyond_what_there_is();

}  // namespace qcn
