package outside

import io.catalyst.Response
import io.catalyst.annotation.Local
import org.springframework.web.bind.annotation.GetMapping
import org.springframework.web.bind.annotation.RequestParam
import org.springframework.web.bind.annotation.RestController

@RestController
class KotlinController {
    @Local
    fun query(@RequestParam a: String?, @RequestParam b: String = "b", @RequestParam n: Int = 3) = "$a $b $n"

    @GetMapping("/twin")
    fun twin(@RequestParam a: String?, @RequestParam b: String = "b", @RequestParam n: Int = 3) = "$a $b $n"

    @Local
    fun args(a: String?, n: Int = 3) = "$a $n"

    @Local
    fun unit(res: Response, @RequestParam text: String = "unit") {
        res.body(text)
    }
}
